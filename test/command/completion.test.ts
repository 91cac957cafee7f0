import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { command } from "../../src";
import { failureOf } from "../support/outcomes";
import { describeWith, root, spawn, temporaryFolder } from "../support/processes";
import { pressTab, shells, type Shell } from "./terminal";

const PROGRAM = `#!${process.execPath}
const { builtins, command, oneOf } = require(${JSON.stringify(root)});
const { dir } = require(${JSON.stringify(join(root, "dist/files.cjs"))});
const cli = command({
  name: "ship",
  types: builtins.with(dir, oneOf("lvl", ["debug", "info", "two words", "x:y", "q$(touch ran)"])),
  flags: {
    level: { type: "lvl", short: "l", help: "How: much" }, out: "s", color: "b", only: { type: "[]..lvl", separator: "," },
    into: "dir", hush: { type: "b", hidden: true }, mode: "s(fast|safe)",
    host: { type: "s", complete: async (prefix, flags) => ["web-" + flags.level] },
    broken: { type: "s", complete() { throw new Error("noise"); } },
  },
  commands: {
    push: { args: "[]..s", flags: { force: "b" } }, log: { args: "lvl" }, remote: { commands: { add: {} } },
    send: { args: "src:[]1..s level:lvl" },
  },
});
cli.run({ push() {}, log() {}, send() {}, "remote add"() {} });`;

type Cases = Record<string, string>;

/** What is typed after the program's name, and the words that the line holds after Tab. */
const RELEASED: Cases = {
  pu: "push",
  "remote a": "remote|add",
  "--out push rem": "--out|push|remote",
  "--lev": "--level",
  "--no-c": "--no-color",
  "push --fo": "push|--force",
  "--level de": "--level|debug",
  "-l in": "-l|info",
  "--level=de": "--level=debug",
  "--only debug,in": "--only|debug,info",
  "log tw": "log|two words",
  "log 'tw": "log|two words",
  "log x:": "log|x:y",
  "log q": "log|q$(touch ran)",
  "log rep": "log|rep",
  "push rep": "push|report.txt",
  "--out rep": "--out|report.txt",
  "--out=rep": "--out=report.txt",
  "push -- --fo": "push|--|--fo",
  "--out '$(touch ran)' pu": "--out|$(touch ran)|push",
  "--mode fa": "--mode|fast",
  "--hu": "--hu",
  "-l info --host w": "-l|info|--host|web-info",
  "--broken rep": "--broken|rep",
  "send a rep": "send|a|report.txt",
  "send a tw": "send|a|two words",
  "send de": "send|de",
  "2>/dev/null log in": "log|info",
  "log < /dev/null in": "log|info",
};
const CURRENT: Cases = {
  ...RELEASED,
  "--into re": "--into|releases",
  "--into=re": "--into=releases",
  "send a inf": "send|a|inf",
};

const LOADERS: Record<Shell, string> = {
  bash: 'eval "$(ship --completion bash)"',
  zsh: 'eval "$(ship --completion zsh)"',
  fish: "ship --completion fish | source",
};

for (const shell of shells) {
  describeWith([shell, "zsh"], "completion", () => {
    let folder: string;
    beforeEach(() => {
      folder = temporaryFolder();
      writeFileSync(join(folder, "ship"), PROGRAM, { mode: 0o755 });
      writeFileSync(join(folder, "report.txt"), "");
      writeFileSync(join(folder, "inflow"), "");
      mkdirSync(join(folder, "releases"));
    });
    const check = (setup: string, cases: Cases, start = "ship") => {
      const results = pressTab(
        shell,
        folder,
        setup,
        Object.keys(cases).map((line) => `${start} ${line}`),
      );
      const prefix = `${start.replaceAll(" ", "|")}|`;
      expect(results.map((line) => line.replace(prefix, "").replace(/\/$/, ""))).to.eql(
        Object.values(cases),
      );
      expect(existsSync(join(folder, "ran"))).to.equal(false);
    };

    it("answers real Tab presses, and runs nothing that is on the line", () => {
      check(LOADERS[shell], CURRENT);
    });

    it("keeps working for a script of version 1", () => {
      check(readFileSync(join(__dirname, `../released/completion.${shell}`), "utf8"), RELEASED);
    });

    it("does not count an assignment as an argument", () => {
      check(
        LOADERS[shell],
        { "log de": "log|debug" },
        shell === "bash" ? "X=1 ship" : "env X=1 ship",
      );
    });

    if (shell === "bash") {
      it("works through an alias, and leaves variables and globs to bash", () => {
        check(
          `${LOADERS.bash}; alias sl='ship log'; complete -F _ship_complete sl`,
          { in: "info" },
          "sl",
        );
        check(`${LOADERS.bash}; set -f`, {
          "log $SAMPLE_V": "log|expanded",
          "push *.txt": "push|report.txt",
        });
      });
    }

    if (shell === "zsh") {
      it("loads from fpath", () => {
        writeFileSync(
          join(folder, "_ship"),
          spawn(join(folder, "ship"), ["--completion", "zsh"]).stdout,
        );
        check("fpath=($HOME $fpath); compinit -u -D", { pu: "push", "log in": "log|info" });
      });
    }
  });
}

describe("the answer to a completion script", () => {
  const cli = command({
    flags: {
      I: "b",
      now: { type: "s", complete: (prefix) => [`${prefix}1`] },
      later: { type: "s", complete: () => Promise.reject(new Error("x")) },
    },
    defaultCommand: "dev",
    commands: { dev: { flags: { port: "i" }, rest: "s(a|b)" }, build: {}, debug: { hidden: true } },
  });
  const answer = (line: string) =>
    failureOf(() =>
      cli.parse(["--complete-line", "bash/2", line, `:${line.split(" ").at(-1)}`]),
    ).message.split("\n");

  const cases = {
    "x ": ["words", "dev", "build"],
    "x -": ["words", "--port", "-I", "--now", "--later", "--help"],
    "x --now a": ["words", "a1"],
    "x --later ": ["words"],
    "x -- ": ["words", "a", "b"],
    "x build > ": ["files"],
    "env -i A=1 x b": ["words", "build"],
  };
  for (const [line, expected] of Object.entries(cases)) {
    it(`for "${line}"`, () => {
      expect(answer(line)).to.eql(expected);
    });
  }
});
