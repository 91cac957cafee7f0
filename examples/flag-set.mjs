// A Go-style program with two subcommands, each with its own FlagSet.
// Try: node examples/flag-set.mjs plan -deltaT 61m,72h,80s
import { compile } from "argform";
import { extras } from "argform/extras";
import { FlagSet } from "argform/flag";

const durations = compile("[]..dur", { types: extras });

/** A custom flag type for a comma-separated list of durations. It implements `Value`. */
class Intervals {
  /** @type {number[]} */
  milliseconds = [];

  set(text) {
    const result = durations.safeParse(text.split(","));
    if (!result.ok) throw new Error(result.issues[0].message);
    this.milliseconds.push(...result.value[0]);
  }

  toString() {
    return `[${durations.stringify([this.milliseconds]).join(" ")}]`;
  }
}

const plan = new FlagSet("plan", "exit");
const intervals = new Intervals();
plan.var(intervals, "deltaT", "comma-separated `intervals` between runs");

const greet = new FlagSet("greet", "exit");
const name = greet.string("name", "world", "whom to greet");
const times = greet.int("times", 1, "how often");
// Passing the same object again gives the flag a second name.
greet.intVar(times, "n", 1, "short for -times");

const [subcommand, ...rest] = process.argv.slice(2);
if (subcommand === "plan") {
  plan.parse(rest);
  console.log(intervals.toString());
} else if (subcommand === "greet") {
  greet.parse(rest);
  for (let count = 0; count < times.value; count++) console.log(`hello, ${name.value}`);
} else {
  console.error("expected the subcommand plan or greet");
  process.exitCode = 2;
}
