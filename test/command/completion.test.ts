import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "chai";
import { describeWith, root, spawn, temporaryFolder } from "../support/processes";

const PROGRAM = `#!${process.execPath}
const { builtins, command, oneOf } = require(${JSON.stringify(root)});
const line = command({
  name: "ship",
  types: builtins.with(oneOf("lvl", ["debug", "info", "two words", "x:y", "q$(touch ran)"])),
  flags: { level: { type: "lvl", short: "l", help: "How: much" }, out: "s", color: "b", only: { type: "[]..lvl", separator: "," } },
  commands: { push: { args: "[]..s", flags: { force: "b" } }, log: { args: "lvl" }, remote: { commands: { add: {} } } },
}).parseOrExit();`;

/** What is typed before Tab, and the words that the line then holds. */
const CASES = [
  ["pu", "push"],
  ["remote a", "remote|add"],
  ["--out push rem", "--out|push|remote"],
  ["--lev", "--level"],
  ["--no-c", "--no-color"],
  ["push --fo", "push|--force"],
  ["--level de", "--level|debug"],
  ["-l in", "-l|info"],
  ["--level=de", "--level=debug"],
  ["--only debug,in", "--only|debug,info"],
  ["log tw", "log|two words"],
  ["log 'tw", "log|two words"],
  ["log x:", "log|x:y"],
  ["log q", "log|q$(touch ran)"],
  ["log rep", "log|rep"],
  ["push rep", "push|report.txt"],
  ["--out rep", "--out|report.txt"],
  ["--out=rep", "--out=report.txt"],
  ["push -- --fo", "push|--|--fo"],
] as const;

/** Each types a line and Tab into the real shell, and gives the words that result. */
const DRIVERS = {
  bash: (typed: string) => ({
    args: ["--norc", "-i"],
    input: `eval "$(ship --completion bash)"\nship ${typed}\t\x01printf '%s|' \n`,
  }),
  zsh: (typed: string) => ({
    args: [
      "-fc",
      `zmodload zsh/zpty; zpty shell zsh -fi
       zpty -w shell 'bindkey -e; autoload -U compinit; compinit -uD; eval "$(ship --completion zsh)"; echo REA""DY'
       zpty -r shell seen '*READY*'
       zpty -w shell "ship $1"$'\\t\\C-a>words printf "%s|" '
       zpty -w shell 'echo DO""NE'
       zpty -r shell seen '*DONE*'; cat words`,
      "zsh",
      typed,
    ],
  }),
  fish: (typed: string) => ({
    args: [
      "--no-config",
      "-c",
      `ship --completion fish | source
       set typed (string split ' ' -- $argv[1])
       set found (complete -C "ship $argv[1]" | string split -f1 \\t)
       if set -q found[1]; set typed[-1] "$found"; end
       printf '%s|' ship $typed`,
      "--",
      typed,
    ],
  }),
};

for (const [shell, drive] of Object.entries(DRIVERS)) {
  describeWith(shell, "completion", () => {
    let folder: string;
    before(() => {
      folder = temporaryFolder();
      writeFileSync(join(folder, "ship"), PROGRAM, { mode: 0o755 });
      writeFileSync(join(folder, "report.txt"), "");
    });
    const press = (typed: string) => {
      const { args, ...options } = drive(typed);
      const env = { PATH: folder + delimiter + process.env.PATH, HOME: folder, TERM: "xterm" };
      return spawn(shell, args, { ...options, cwd: folder, env, detached: true } as object).stdout;
    };

    for (const [typed, expected] of CASES) {
      it(`completes ${typed}`, () => {
        expect(press(typed)).to.equal(`ship|${expected}|`);
      });
    }

    it("runs nothing that is on the line", () => {
      expect(press("--out '$(touch ran)' pu")).to.match(/\|push\|$/);
      expect(existsSync(join(folder, "ran"))).to.equal(false);
    });
  });
}
