import { expect } from "chai";
import fc from "fast-check";
import { command } from "../../src";
import { textOf } from "../support/arbitraries";
import { spawn } from "../support/processes";
import { pickerFrom, type Pick } from "../support/programs";
import { seed } from "../support/seed";

const cli = command({
  standardFlags: { help: [], completion: [] },
  flags: {
    all: { type: "i", short: "a", count: true },
    brief: { type: "i", short: "b", count: true },
    regexp: { type: "[]..s", short: "e", takes: "any" },
    color: { type: "[]..s", short: "c", takes: "attached", bare: [""] },
  },
  args: "[]..s",
});

/** Parses with util-linux, and returns a result in argform's shape, or null if getopt rejects argv. */
function askGetopt(argv: string[]) {
  const options = ["-o", "abe:c::", "-l", "all,brief,regexp:,color::", "--"];
  const { status, stdout } = spawn("getopt", [...options, ...argv], {
    env: { PATH: process.env.PATH },
  });
  if (status !== 0) return null;
  const flags: any = { all: 0, brief: 0, regexp: undefined, color: undefined };
  const keys: Record<string, string> = {
    "-a": "all",
    "-b": "brief",
    "-e": "regexp",
    "-c": "color",
  };
  const [, given = "", rest = ""] = /^((?: -[-\w]*\w(?: '[^']*')?)*) --(.*)$/m.exec(stdout)!;
  for (const [, name = "", value] of given.matchAll(/ (-[-\w]+)(?: '([^']*)')?/g)) {
    const key = keys[name] ?? name.slice(2);
    flags[key] = value === undefined ? flags[key] + 1 : [...(flags[key] ?? []), value];
  }
  return {
    command: "",
    flags,
    args: [[...rest.matchAll(/'([^']*)'/g)].map(([, argument]) => argument)],
  };
}

function askArgform(argv: string[]) {
  const result = cli.safeParse(argv);
  return result.ok ? result.value : null;
}

/** The differences that docs/argv.md lists: an example of candidate, and a pattern for the arguments that it affects. */
const ON_PURPOSE: [string, RegExp][] = [
  ["--bri", /^--(?!(?:all|brief|regexp|color)(?:=|$))[abrc]|^--=/],
  ["-5", /^-\d/],
  ["--all=1", /^(?:--all|--brief|-[ab]+)=/],
  ["--no-all", /^--no-/],
  ["-c=never", /^-[ab]*c=/],
  ["-color", /^-color(?:=|$)/],
];

describe("util-linux's getopt", () => {
  it("parses generated command lines as an equivalent definition does", () => {
    const argument = fc
      .oneof(
        fc.constantFrom(
          "--",
          "-",
          "",
          "x",
          "a b",
          "-a",
          "-e",
          "-c",
          "--all",
          "--brief",
          "--regexp",
          "--color",
          "--what",
          "-regexp",
          "-exp",
        ),
        textOf([..."abecx=-5"], 4).map((letters) => `-${letters}`),
        fc
          .tuple(fc.constantFrom("--regexp=", "--color="), textOf([..."a=- "], 3))
          .map((parts) => parts.join("")),
      )
      .filter((text) => !ON_PURPOSE.some(([, pattern]) => pattern.test(text)));
    let accepted = 0;
    fc.assert(
      fc.property(fc.array(argument, { maxLength: 5 }), (argv) => {
        const expected = askGetopt(argv);
        if (expected) accepted++;
        expect(askArgform(argv)).to.eql(expected);
      }),
      { numRuns: 3000 },
    );
    expect(accepted).to.be.within(1000, 2900);
  });

  for (const [argument] of ON_PURPOSE) {
    it(`differs on purpose for ${argument}`, () => {
      expect(askArgform([argument])).not.to.eql(askGetopt([argument]));
    });
  }
});

const LONG = "all almost alpha color colour count no-name verb verbose verify x".split(" ");

/** A definition for argform, and the same for getopt. Its options have one name candidate, as getopt's do. */
function generatedProgram(pick: Pick) {
  const names = [
    ...new Set(
      Array.from({ length: pick([1, 3, 6, 10]) }, () =>
        pick([
          ...[..."abcehx16"].map((letter) => `-${letter}`),
          ...LONG.map((name) => `--${name}`),
        ]),
      ),
    ),
  ];
  const colons = names.map(() => pick(["", "", ":", "::"]));
  const shapes: Record<string, object> = {
    "": { type: "b" },
    ":": { type: "s" },
    "::": { type: "s", bare: "" },
  };
  const flags = Object.fromEntries(
    names.map((name, position) => [
      `key${position}`,
      { ...shapes[colons[position]!], names: [name] },
    ]),
  );
  const flagsFirst = pick([false, false, true]);
  const listed = (isLong: boolean) =>
    names.flatMap((name, position) =>
      name.startsWith("--") === isLong ? name.replace(/^-+/, "") + colons[position] : [],
    );
  const long = listed(true).length > 0 ? ["-l", listed(true).join()] : [];
  const definition = {
    syntax: "getopt",
    uses: true,
    standardFlags: { help: [], completion: [] },
    flags,
    flagsFirst,
    args: "[]..s",
  };
  return {
    names,
    colons,
    program: command(definition as object) as any,
    options: ["-q", "-o", (flagsFirst ? "+" : "-") + listed(false).join(""), ...long, "--"],
    flagsFirst,
  };
}

function generatedArgument(pick: Pick, names: string[]) {
  const name = pick([...names, ...names, ...names, "-5", `--${pick(LONG)}`, `--no-${pick(LONG)}`]);
  const tail = () =>
    pick([
      ...names.filter((candidate) => candidate.length === 2).map((candidate) => candidate.slice(1)),
      "",
      "=",
      "x",
      "-",
      "olor",
    ]);
  const dashed =
    name.length > 2
      ? name.slice(0, pick([2, 3, 4, 6, 20, 20, 20])) + pick(["", "", "", "=", "=x", "=false"])
      : name + pick(["", tail(), tail() + tail()]);
  return pick([
    dashed,
    dashed,
    dashed,
    pick(["x", "", "-", "--", "a b", "true", "\u2014all", "+a", name.slice(1)]),
  ]);
}

describe('syntax: "getopt"', () => {
  const lines = Number(process.env.GETOPT_LINES ?? 4000);

  it(`parses ${lines} generated command lines for generated definitions as util-linux's getopt does`, () => {
    const pick = pickerFrom(seed);
    let accepted = 0;
    for (let done = 0; done < lines; done += 50) {
      const { names, colons, program, options, flagsFirst } = generatedProgram(pick);
      const all = Array.from({ length: 50 }, () =>
        Array.from({ length: pick([1, 2, 3, 5]) }, () => generatedArgument(pick, names)),
      );
      const calls = all.map(
        (argv) =>
          `out=$(getopt ${[...options, ...argv].map((argument) => `'${argument}'`).join(" ")}) && echo "$out" || echo refused`,
      );
      const answers = spawn("sh", ["-c", calls.join("\n")], {
        env: { PATH: process.env.PATH },
      }).stdout.split("\n");
      all.forEach((argv, position) => {
        // With "-" in front of the letters, getopt keeps positional arguments in their original order.
        const written = program
          .safeParse(argv)
          .value?.uses.map(({ flag, value, word: positional }: any) => {
            const index = Number(flag?.slice(3));
            return flag === null
              ? ` '${positional}'`
              : ` ${names[index]}${colons[index] && ` '${value}'`}`;
          });
        const expected = answers[position]!.replace(/^((?: '[^']*'| -[-\w]*\w)*) --(?= |$)/, "$1");
        if (written) accepted++;
        expect(
          written?.join("") ?? "refused",
          JSON.stringify({ options, argv, flagsFirst }),
        ).to.equal(expected);
      });
    }
    expect(accepted / lines).to.be.within(0.2, 0.8);
  });
});
