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
    files: { type: "[]..s", separator: ",", short: "f" }, mount: { type: "s", keyed: true },
    slow: { type: "s", complete: async () => (setInterval(() => {}, 1000), ["done"]) },
    stuck: { type: "s", complete: () => new Promise(() => setInterval(() => {}, 1000)) },
    broken: { type: "s", complete() { throw new Error("noise"); } },
  },
  commands: {
    push: { args: "[]..s", flags: { force: "b" } }, log: { args: "lvl" }, remote: { commands: { add: {} } },
    send: { args: "src:[]1..s level:lvl" }, rm: { args: "[]..s" }, exec: { args: "[]..s", verbatim: true },
    site: { defaultCommand: "dev", commands: { dev: { args: "[]..s" }, build: {}, "db:seed": {} } },
  },
});
const harm = () => require("fs").writeFileSync(__dirname + "/ran", "");
cli.run({ push() {}, log() {}, send() {}, "remote add"() {}, rm: harm, exec: harm, "site dev"() {}, "site build"() {}, "site db:seed"() {} });`;

type Cases = Record<string, string>;

/** Maps what is typed after the program's name to the arguments after Tab, joined by `|`. */
const EVERY_SCRIPT: Cases = {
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
  "--slow d": "--slow|done",
  "--files a.txt,rep": "--files|a.txt,report.txt",
  "--files a.txt,rel\tno": "--files|a.txt,releases/notes",
  "-lde": "-ldebug",
  "-frep": "-freport.txt",
  "--mount k=rep": "--mount|k=report.txt",
  "push a:": "push|a:b.log",
  "push k=": "push|k=v.log",
  "site db:": "site|db:seed",
};
/** Adds the cases that need version 2 of the protocol. */
const CURRENT: Cases = {
  ...EVERY_SCRIPT,
  "--into re": "--into|releases",
  "--into=re": "--into=releases",
  "send a inf": "send|a|inf",
  "site bu": "site|build",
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
      for (const name of ["releases", "build"]) mkdirSync(join(folder, name));
      for (const name of ["a:b.log", "k=v.log", "releases/notes"])
        writeFileSync(join(folder, name), "");
    });
    const check = (setup: string, cases: Cases, start = "ship") => {
      const results = pressTab(
        shell,
        folder,
        setup,
        Object.keys(cases).map((line) => `${start} ${line}`),
      );
      const prefix = `${start.replaceAll(" ", "|").replace("$HOME", folder)}|`;
      expect(
        results.map((line) => line.replace(prefix, "").replace(/(?<=releases)\/$/, "")),
      ).to.eql(Object.values(cases));
      expect(existsSync(join(folder, "ran"))).to.equal(false);
    };

    it("answers real Tab presses, and runs nothing that is on the command line", () => {
      check(LOADERS[shell], CURRENT);
    });

    const releasedScript = (version: number) =>
      readFileSync(join(__dirname, `../released/completion-${version}.${shell}`), "utf8");
    for (const [version, cases] of [EVERY_SCRIPT, CURRENT].entries()) {
      it(`keeps working for a script of version ${version + 1}`, () => {
        check(releasedScript(version + 1), cases);
      });
    }

    const register = {
      bash: "complete -F _ship_complete z",
      zsh: "compdef z=ship",
      fish: "complete -c z -f -a '(_ship_complete)'",
    }[shell];
    const wrap = (body: string) =>
      shell === "fish" ? `function z; ${body.replace('"$@"', "$argv")}; end` : `z() { ${body}; }`;
    it("runs no handler through an alias or a wrapper, with any script", () => {
      const wrappers = [
        `alias z='env -i ${join(folder, "ship")} rm --'`,
        wrap('env -i ./ship exec "$@" --force'),
      ];
      for (const loader of [LOADERS[shell], releasedScript(1), releasedScript(2)]) {
        for (const wrapper of wrappers)
          expect(
            pressTab(shell, folder, `${loader}\n${wrapper}\n${register}`, ["z pl"]),
          ).to.have.length(1);
      }
      pressTab(shell, folder, `${LOADERS[shell]}\n${wrap("ship rm all")}\n${register}`, ["z pl"]);
      expect(existsSync(join(folder, "ran"))).to.equal(false);
    });

    it("finds the program behind a variable", () => {
      check(LOADERS[shell], { pu: "push" }, "$HOME/ship");
    });

    it("does not wait long for a callback that never answers", () => {
      check(LOADERS[shell], { "--stuck rep": "--stuck|rep" });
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

    if (shell === "fish") {
      it("completes after a line continuation", () => {
        check(`${LOADERS.fish}; bind \\ca beginning-of-buffer`, { "log \\\r in": "log|info" });
      });
    }

    if (shell === "zsh") {
      it("works under completealiases", () => {
        const setup = `${LOADERS.zsh}; setopt completealiases`;
        check(`${setup}; alias sl='ship log'; compdef sl=ship`, { in: "info" }, "sl");
        check(`${setup}; mkdir off; mv ship off; alias ship='off/ship log'`, { in: "info" });
      });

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

describe("a request for completion among other arguments", () => {
  it("gets no candidate, since it may be someone's data", () => {
    const cli = command({ flags: { mode: "s(fast|safe)" }, args: "[]..s" });
    const { issues } = failureOf(() =>
      cli.parse(["--", "--complete-line", "fish/2", "x --mode f", ":"]),
    );
    expect(issues).to.eql([{ code: "completion-requested", message: "words" }]);
    expect(cli.parse(["--", "--complete-line", "a", "b"]).args[0]).to.have.length(3);
  });
});
