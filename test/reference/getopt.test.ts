import { expect } from "chai";
import fc from "fast-check";
import { command } from "../../src";
import { textOf } from "../support/arbitraries";
import { spawn } from "../support/processes";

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

/** What util-linux reads, in the shape of our result. Null if it refuses the line. */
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
  return { command: "", flags, args: [[...rest.matchAll(/'([^']*)'/g)].map(([, word]) => word)] };
}

function askUs(argv: string[]) {
  const result = cli.safeParse(argv);
  return result.ok ? result.value : null;
}

/** The differences that docs/argv.md lists: an example of each, and the words that show it. */
const ON_PURPOSE: [string, RegExp][] = [
  ["--bri", /^--(?!(?:all|brief|regexp|color)(?:=|$))[abrc]|^--=/],
  ["-5", /^-\d/],
  ["--all=1", /^(?:--all|--brief|-[ab]+)=/],
  ["--no-all", /^--no-/],
  ["-c=never", /^-[ab]*c=/],
  ["-color", /^-color(?:=|$)/],
];

describe("util-linux's getopt", () => {
  it("reads generated lines as an equivalent definition does", () => {
    const word = fc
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
      fc.property(fc.array(word, { maxLength: 5 }), (argv) => {
        const expected = askGetopt(argv);
        if (expected) accepted++;
        expect(askUs(argv)).to.eql(expected);
      }),
      { numRuns: 3000 },
    );
    expect(accepted).to.be.within(1000, 2900);
  });

  for (const [word] of ON_PURPOSE) {
    it(`differs on purpose for ${word}`, () => {
      expect(askUs([word])).not.to.eql(askGetopt([word]));
    });
  }
});
