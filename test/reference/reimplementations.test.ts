import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { temporaryFolder } from "../support/processes";
import { pickerFrom, type Pick } from "../support/programs";
import { runs, seed } from "../support/seed";
import { gitCommit } from "./reimplementations/git-commit";
import { grep } from "./reimplementations/grep";
import { head } from "./reimplementations/head";
import { jq } from "./reimplementations/jq";
import type { Reimplementation } from "./reimplementations/reimplementation";
import { xargs } from "./reimplementations/xargs";

const DATE = "2020-02-02T00:00:00Z";
const ENV = {
  PATH: process.env.PATH,
  LC_ALL: "C",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_DATE: DATE,
  GIT_COMMITTER_DATE: DATE,
};

/** Generates flags under every name: with attached and separate values, in clusters, and abbreviated.
 * jq supports neither `=` nor abbreviations. */
function generateArgv(tool: Reimplementation, flags: any[], pick: Pick) {
  const isGnu = tool !== jq;
  const letters = flags
    .filter(({ key }) => !tool.values[key])
    .flatMap(({ names }) => names.filter((name: string) => /^-[a-z]$/i.test(name)));
  const occurrence = (): string[] => {
    const { key, names, negations } = pick(flags);
    const whole: string = pick([...names, ...negations]).replace("<n>", pick(["1", "12"]));
    const isLong = whole.startsWith("--");
    const name =
      isLong && isGnu && pick([true, false, false]) ? whole.slice(0, pick([4, 5, 7, 10])) : whole;
    const canLead = !isLong && !/\d/.test(name) && (isGnu || !tool.values[key]);
    // jq alone refuses a letter twice in one cluster.
    const leaders = letters.filter((letter) => isGnu || letter !== name);
    const start = canLead && pick([true, false, false]) ? pick(leaders) + name.slice(1) : name;
    const value =
      negations.includes(whole) || !names.includes(whole)
        ? undefined
        : tool.values[key] && pick(tool.values[key]);
    if (value === undefined)
      return [isLong && pick([...Array(15).fill(false), true]) ? `${start}=1` : start];
    if (!isGnu) return [start, ...value.split(" ")];
    return pick([
      [start, value],
      [start, value],
      [start + (isLong ? "=" : "") + value],
      [start + (isLong ? "=" : "") + value],
      [start],
    ]);
  };
  const [before, after] = pick(tool.frames);
  const middle = Array.from({ length: pick([1, 2, 3, 4, 5]) }, () =>
    pick([true, ...Array(7).fill(false)]) ? [pick(tool.extraArguments)] : occurrence(),
  );
  return [...before, ...middle.flat(), ...after];
}

for (const [name, tool] of Object.entries({ grep, head, xargs, "git commit": gitCommit, jq })) {
  describe(`a reimplementation of the command line of ${name}`, () => {
    const [model, top] = [temporaryFolder(), temporaryFolder()];
    const run = (cwd: string, [program, ...args]: string[], input = "") =>
      spawnSync(program!, args, {
        cwd,
        input,
        env: { ...ENV, HOME: top },
        encoding: "utf8",
        timeout: 20_000,
      });
    before(() => expect(run(model, ["sh", "-ec", tool.setup])).to.include({ status: 0 }));

    function observe(argv: string[]) {
      const cwd = tool.effects ? join(top, "work") : model;
      if (tool.effects) {
        rmSync(cwd, { recursive: true, force: true });
        cpSync(model, cwd, { recursive: true });
      }
      const { status, stdout, stderr } = run(cwd, [...tool.program, ...argv], tool.input);
      const effects = tool.effects && run(cwd, ["sh", "-c", tool.effects]).stdout;
      // A warning may be about how the command line is written, which differs on purpose.
      const messages = stderr.split("\n").filter((line) => !/warning|^\w+: /.test(line));
      return { status, stdout, effects, messages, isRefused: tool.isRefusal(status, stderr) };
    }

    function canonicalize(argv: string[]) {
      const { value, issues } = tool.cli.safeParse(argv);
      if (!value) return issues[0].code.endsWith("-requested") ? "built-in flag" : undefined;
      try {
        return tool.canonicalArgv(value);
      } catch (error) {
        if ((error as Error).name === "UsageError") return undefined;
        throw error;
      }
    }

    it("rejects what the program rejects, and parses everything else to an equivalent command line", () => {
      const pick = pickerFrom(seed);
      const flags = tool.cli
        .describe()
        .flags.filter(({ key }: any) => !["help", "version"].includes(key));
      const tally = { refused: 0, worked: 0 };
      const differences = Array.from({ length: runs * 2 }, () =>
        generateArgv(tool, flags, pick),
      ).flatMap((argv) => {
        const canonical = canonicalize(argv);
        if (canonical === "built-in flag") return [];
        const real = observe(argv);
        if (real.isRefused) tally.refused++;
        else if (real.status === 0) tally.worked++;
        const isSame = canonical
          ? !real.isRefused && JSON.stringify(observe(canonical)) === JSON.stringify(real)
          : real.isRefused;
        return isSame
          ? []
          : `${JSON.stringify(argv)} as ${JSON.stringify(canonical)}, status ${real.status}`;
      });
      expect(differences.slice(0, 12), `${differences.length} command lines differ`).to.eql([]);
      expect(Math.min(tally.refused, tally.worked), JSON.stringify(tally)).to.be.above(runs / 4);
    });
  });
}
