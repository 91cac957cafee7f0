import { inspect } from "node:util";
import { expect } from "chai";
import fc from "fast-check";
import { ArgumentError, command } from "../../src";
import {
  brokenGroups,
  programCase,
  ALL_KINDS,
  withoutDefaults,
  type Case,
} from "../support/programs";
import { runs } from "../support/seed";

const cases = programCase(ALL_KINDS, (pick, isRoot, keys) => ({
  ...(isRoot && { uses: pick([true, false]), syntax: pick([undefined, undefined, "getopt"]) }),
  ...(keys.length > 1 && pick([{}, {}, {}, {}, { atLeastOne: [keys.slice(0, 2)] }])),
}));

/**
 * Runs `check` on generated cases. `check` returns whether the property applied to the case, so that
 * a property which almost never applies fails the test.
 */
function forAll(check: (testCase: Case, cli: any) => boolean) {
  let relevant = 0;
  for (const testCase of fc.sample(cases, runs * 10)) {
    try {
      if (check(testCase, command(testCase.definition))) relevant++;
    } catch (cause) {
      throw new Error(`${JSON.stringify(testCase)}\n${String(cause)}`, { cause });
    }
  }
  expect(relevant).to.be.above(runs / 10);
}

describe("every generated program", () => {
  it("parses a command line that names its command the same with and without defaultCommand", () => {
    forAll(({ definition, argv, sources }, cli) => {
      const plain: any = command(withoutDefaults(definition)).safeParse(argv, sources);
      const path = plain.value?.command.split(" ").filter(Boolean);
      const selected = path?.reduce(
        (parent: any, name: string) => parent.commands[name],
        definition,
      );
      if (!selected || selected.defaultCommand || !definition.defaultCommand) return false;
      expect(cli.safeParse(argv, sources)).to.eql(plain);
      return true;
    });
  });

  it("satisfies every flag group in every result", () => {
    forAll(({ definition, argv, sources }, cli) => {
      if (!cli.safeParse(argv, sources).ok) return false;
      expect(brokenGroups(definition, cli, argv, sources)).to.eql([]);
      return true;
    });
  });

  it("can stringify every result, and parses that back to the same result", () => {
    forAll(({ argv, sources }, cli) => {
      const { ok, value } = cli.safeParse(argv, sources);
      if (ok) expect(cli.parse(cli.stringify(value, sources), sources)).to.eql(value);
      return ok;
    });
  });

  it("never shows the value of a secret flag in a message or an issue", () => {
    forAll(({ definition, argv, sources }) => {
      const secret = argv.length % 2 === 0 ? { type: "i" } : { type: "[]1..i", takes: "many" };
      const holder = definition.commands?.build ?? definition;
      holder.flags.token = { ...secret, secret: true, short: "t" };
      const cli = command(definition);
      const more = "takes" in secret ? ["+hunter3", "hunter4"] : [];
      const forms = [
        ["--token", "hunter2", ...more],
        ["-t", "hunter2"],
        ["-thunter2"],
        ["--token=hunter2"],
        ["--tokn", "hunter2"],
      ];
      for (const [at, form] of forms.entries()) {
        const line = argv.toSpliced(at % (argv.length + 1), 0, ...form);
        const result = cli.safeParse([...line, "--bogus"], sources);
        const error = result.ok ? "" : new ArgumentError(result.issues, [...line, "--bogus"]);
        expect(inspect(error, { depth: null }), line.join(" ")).not.to.include("unter");
      }
      return true;
    });
  });
});
