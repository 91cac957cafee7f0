import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { temporaryFolder } from "../support/processes";
import { pickerFrom, type Pick } from "../support/programs";
import { runs, seed } from "../support/seed";
import { gitCommit } from "./ports/git-commit";
import { grep } from "./ports/grep";
import { head } from "./ports/head";
import { jq } from "./ports/jq";
import type { Port } from "./ports/port";
import { xargs } from "./ports/xargs";

const DATE = "2020-02-02T00:00:00Z";
const ENV = {
  PATH: process.env.PATH,
  LC_ALL: "C",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_DATE: DATE,
  GIT_COMMITTER_DATE: DATE,
};

/** Every spelling, with values in each place, in clusters, and cut short. jq has no `=` and no prefixes. */
function lineFor(port: Port, flags: any[], pick: Pick) {
  const isGnu = port !== jq;
  const letters = flags
    .filter(({ key }) => !port.values[key])
    .flatMap(({ names }) => names.filter((name: string) => /^-[a-z]$/i.test(name)));
  const use = (): string[] => {
    const { key, names, negations } = pick(flags);
    const whole: string = pick([...names, ...negations]).replace("<n>", pick(["1", "12"]));
    const isLong = whole.startsWith("--");
    const name =
      isLong && isGnu && pick([true, false, false]) ? whole.slice(0, pick([4, 5, 7, 10])) : whole;
    const canLead = !isLong && !/\d/.test(name) && (isGnu || !port.values[key]);
    // jq alone refuses a letter twice in one cluster.
    const leaders = letters.filter((letter) => isGnu || letter !== name);
    const start = canLead && pick([true, false, false]) ? pick(leaders) + name.slice(1) : name;
    const value =
      negations.includes(whole) || !names.includes(whole)
        ? undefined
        : port.values[key] && pick(port.values[key]);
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
  const [before, after] = pick(port.frames);
  const middle = Array.from({ length: pick([1, 2, 3, 4, 5]) }, () =>
    pick([true, ...Array(7).fill(false)]) ? [pick(port.strays)] : use(),
  );
  return [...before, ...middle.flat(), ...after];
}

for (const [name, port] of Object.entries({ grep, head, xargs, "git commit": gitCommit, jq })) {
  describe(`a port of ${name}`, () => {
    const [model, top] = [temporaryFolder(), temporaryFolder()];
    const run = (cwd: string, [program, ...args]: string[], input = "") =>
      spawnSync(program!, args, {
        cwd,
        input,
        env: { ...ENV, HOME: top },
        encoding: "utf8",
        timeout: 20_000,
      });
    before(() => expect(run(model, ["sh", "-ec", port.setup])).to.include({ status: 0 }));

    function behaviourOf(argv: string[]) {
      const cwd = port.effects ? join(top, "work") : model;
      if (port.effects) {
        rmSync(cwd, { recursive: true, force: true });
        cpSync(model, cwd, { recursive: true });
      }
      const { status, stdout, stderr } = run(cwd, [...port.program, ...argv], port.input);
      const effects = port.effects && run(cwd, ["sh", "-c", port.effects]).stdout;
      // A warning may be about the way that a line is written.
      const said = stderr.split("\n").filter((line) => !/warning|^\w+: /.test(line));
      return { status, stdout, effects, said, isRefused: port.isRefusal(status, stderr) };
    }

    function plainLineOf(argv: string[]) {
      const { value, issues } = port.cli.safeParse(argv);
      if (!value) return issues[0].code.endsWith("-requested") ? "request" : undefined;
      try {
        return port.plainLine(value);
      } catch (error) {
        if ((error as Error).name === "UsageError") return undefined;
        throw error;
      }
    }

    it("refuses the lines that the program refuses, and writes the others as lines that do the same", () => {
      const pick = pickerFrom(seed);
      const flags = port.cli
        .describe()
        .flags.filter(({ key }: any) => !["help", "version"].includes(key));
      const tally = { refused: 0, worked: 0 };
      const differences = Array.from({ length: runs * 2 }, () =>
        lineFor(port, flags, pick),
      ).flatMap((argv) => {
        const plain = plainLineOf(argv);
        if (plain === "request") return [];
        const real = behaviourOf(argv);
        if (real.isRefused) tally.refused++;
        else if (real.status === 0) tally.worked++;
        const isSame = plain
          ? !real.isRefused && JSON.stringify(behaviourOf(plain)) === JSON.stringify(real)
          : real.isRefused;
        return isSame
          ? []
          : `${JSON.stringify(argv)} as ${JSON.stringify(plain)}, status ${real.status}`;
      });
      expect(differences.slice(0, 12), `${differences.length} lines differ`).to.eql([]);
      expect(Math.min(tally.refused, tally.worked), JSON.stringify(tally)).to.be.above(runs / 4);
    });
  });
}
