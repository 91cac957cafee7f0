import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { command } from "../../src";
import { failureOf } from "../support/outcomes";
import { describeWith, executable, node, root, script, spawn } from "../support/processes";
import { folderWithProgram } from "./completion-program";
import { pressTab, shells, type Shell } from "./terminal";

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
      folder = folderWithProgram();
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

    const releasedScript = (release: number) =>
      readFileSync(join(__dirname, `../released/completion-${release}.${shell}`), "utf8");
    for (const [index, cases] of [EVERY_SCRIPT, CURRENT, CURRENT].entries()) {
      it(`keeps working for the script of release ${index + 1}`, () => {
        check(releasedScript(index + 1), cases);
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
        wrap('env -i ./ship exec "$@"'),
        wrap('env -i ./ship rm "$@" --force'),
      ];
      for (const loader of [LOADERS[shell], ...[1, 2, 3].map(releasedScript)]) {
        for (const wrapper of wrappers)
          expect(
            pressTab(shell, folder, `${loader}\n${wrapper}\n${register}`, ["z pl"]),
          ).to.have.length(1);
      }
      pressTab(shell, folder, `${LOADERS[shell]}\n${wrap("ship rm all")}\n${register}`, ["z pl"]);
      expect(existsSync(join(folder, "ran"))).to.equal(false);
    });

    describe("with the program off the PATH", () => {
      let loader: string;
      beforeEach(() => {
        loader = spawn(join(folder, "ship"), ["--completion", shell]).stdout;
        mkdirSync(join(folder, "off"));
        renameSync(join(folder, "ship"), join(folder, "off/ship"));
      });
      const expectNoHandler = (wrapper: string) => {
        pressTab(shell, folder, `${loader}\n${wrapper}\n${register}`, ["z pl"]);
        expect(existsSync(join(folder, "started")), "the wrapper was called").to.equal(true);
        expect(existsSync(join(folder, "off/ran")), "a handler ran").to.equal(false);
      };

      it("runs no handler through a function that drops its arguments", () => {
        expectNoHandler(wrap("touch started; off/ship rm all"));
      });

      it("runs no handler through an npm script", () => {
        const scripts = { x: "touch started; off/ship rm" };
        writeFileSync(join(folder, "package.json"), JSON.stringify({ scripts }));
        const keepAlias = shell === "zsh" ? "setopt completealiases; " : "";
        expectNoHandler(`${keepAlias}alias z='npm run -s --no-update-notifier x'`);
      });

      it("completes through a function that adds arguments", () => {
        check(`${loader}\n${wrap('off/ship log "$@"')}\n${register}`, { in: "info" }, "z");
      });
    });

    it("leaves ARGFORM_COMPLETING unset in the shell", () => {
      check(LOADERS[shell], { 'lo\t"<$ARGFORM_COMPLETING>" ': "log|<>" });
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

describe("a completion callback under run", () => {
  const cli = command({
    flags: { region: "s=eu", host: { type: "s", complete: (_, { region }) => [`web.${region}`] } },
  });
  const answer = async (config: () => Promise<any>) => {
    let printed = "";
    const stdout = { write: (text: string) => (printed += text) };
    const argv = ["--complete-line", "bash/2", "x --host ", ":"];
    expect(await cli.run({ ""() {} }, argv, { config, stdout })).to.equal(0);
    return printed;
  };

  it("gets the flags from an asynchronous config", async () => {
    expect(await answer(async () => ({ region: "us" }))).to.equal("words\nweb.us\n");
  });

  it("gives no candidates if the config fails or never arrives", async () => {
    expect(await answer(() => Promise.reject(new Error("offline")))).to.equal("words\n");
    expect(await answer(() => new Promise(() => {}))).to.equal("words\n");
  });
});

describe("paths on Windows", () => {
  // The script pretends to be on Windows, with a drive that has two entries.
  const windows = `import fs from "node:fs";
    import { command } from "argform";
    Object.defineProperty(process, "platform", { value: "win32" });
    fs.readdirSync = (folder) => (folder === "C:\\\\" ? ["Program Files", "Users"] : []);
    fs.statSync = () => ({ isDirectory: () => true });
    command({ flags: { into: { type: "s", complete: "dir" } } }).parseOrExit();`;
  const candidate = (shell: string, word: string) => {
    const ARGFORM_COMPLETING = JSON.stringify({ line: ` --into ${word}`, word });
    const argv = ["--complete-line", `${shell}/2`];
    const { stdout } = script(windows, argv, { env: { ...process.env, ARGFORM_COMPLETING } });
    return decodeURIComponent(stdout.split(/[\n\t]/)[1]!);
  };

  it("keep their backslashes, and match in any case", () => {
    expect(candidate("powershell", "C:\\us")).to.equal("C:\\Users\\");
    expect(candidate("nushell", "C:\\us")).to.equal("'C:\\Users\\'");
  });

  it("are quoted if they have a space", () => {
    expect(candidate("powershell", "C:\\pro")).to.equal("'C:\\Program Files'");
  });
});

describe("arguments that look like a completion script's call", () => {
  const cli = command({
    flags: { mode: "s(fast|safe)" },
    commands: {
      push: { args: "[]..s" },
      exec: { args: "[]..s", verbatim: true },
      time: { args: "[]..s", flagsFirst: true },
    },
  });
  const exactCalls = [
    ["bash", "x --mode f", "f"],
    ["zsh", "x --mode f"],
    ["fish", "x --mode f"],
    ["bash/2", "x --mode f", ":f"],
    ["zsh/2", "x --mode f", ":"],
    ["fish/2", "x --mode f", ":"],
    ["powershell/2"],
    ["nushell/2"],
  ].map((call) => ["--complete-line", ...call]);
  const lookalikes = [
    ...exactCalls.flatMap((call) => [[...call, "more"], call.slice(0, -1)]),
    ["--complete-line", "bash/2", "x ", "no colon"],
    ["--complete-line", "zsh/2", "x ", ":x"],
    ["--complete-line", "tcsh", "x ", ""],
  ];
  const expectUnsure = (argv: string[]) => {
    const { issues } = failureOf(() => cli.parse(argv));
    expect(
      issues.map(({ code }) => code),
      argv.join(" "),
    ).to.eql(["unexpected-value"]);
    expect(issues[0]!.message).to.include("nothing was run");
  };

  for (const start of [["push", "--"], ["exec"], ["time", "ls"]]) {
    it(`are data after "${start.join(" ")}"`, () => {
      const earlier = start.slice(1).filter((argument) => argument !== "--");
      for (const data of lookalikes) {
        expect(cli.parse([...start, ...data]).args[0]).to.eql([...earlier, ...data]);
      }
    });

    it(`are an error after "${start.join(" ")}" if argv ends in exactly a call`, () => {
      for (const call of exactCalls) expectUnsure([...start, ...call]);
    });
  }

  it("are an error among the flags, whatever follows", () => {
    for (const call of exactCalls) expectUnsure(["push", ...call, "--mode", "fast"]);
  });

  it("are answered at the start of argv, also if a wrapper has added arguments", () => {
    const argv = ["--complete-line", "bash/2", "x --mode f", ":f", "--mode", "safe"];
    expect(failureOf(() => cli.parse(argv)).message).to.equal("words\nfast");
  });

  it("are answered by a verbatim program only if they are all of argv", () => {
    const verbatim = command({ args: "[]..s", verbatim: true });
    for (const data of lookalikes) expect(verbatim.parse(data).args[0]).to.eql(data);
    expect(failureOf(() => verbatim.parse(exactCalls[0])).message).to.equal("files");
  });

  const timeout = (...args: string[]) =>
    node([join(root, "examples/timeout.mjs"), "1m", "--", "echo", ...args]);

  it("reach the program that a wrapper starts", () => {
    expect(timeout("--complete-line", "bash", "x")).to.include({
      status: 0,
      stdout: "--complete-line bash x\n",
    });
  });

  it("make a wrapper fail on stderr if it cannot tell", () => {
    const { status, stdout, stderr } = timeout("--complete-line", "bash", "x ", "");
    expect({ status, stdout }).to.eql({ status: 2, stdout: "" });
    expect(stderr).to.include("error: cannot tell whether --complete-line is data");
  });
});

describe("a program that is started with ARGFORM_COMPLETING set", () => {
  const env = { ...process.env, ARGFORM_COMPLETING: "1" };
  const PRELUDE = `import { execSync } from "node:child_process";
    import { command } from "argform";
    const inherited = () => String(execSync('printf %s "\\\${ARGFORM_COMPLETING-unset}"'));
    const complete = () => [inherited(), command({ args: "s" }).parse(["nested"]).args[0]];
    const cli = command({ name: "x", flags: { to: { type: "s", complete } } });
    const handlers = { "": () => console.log("ran") };`;
  const start = (code: string, ...args: string[]) => script(`${PRELUDE}\n${code}`, args, { env });
  const call = ["--complete-line", "bash/2", "x --to ", ":"];

  for (const code of [
    "await cli.run(handlers)",
    "cli.parseOrExit(); console.log('ran')",
    "cli.safeParse(); await cli.run(handlers)",
  ]) {
    it(`fails in "${code}" if the call was swallowed`, () => {
      const { status, stdout, stderr } = start(code);
      expect({ status, stdout }).to.eql({ status: 2, stdout: "" });
      expect(stderr).to.include("error: ARGFORM_COMPLETING is set");
    });
  }

  it("runs neither setup nor a handler under main", () => {
    const code = `const { defineCommand, main } = require("argform/app");
      main(defineCommand({ setup: () => console.log("setup"), run: () => console.log("ran") }));`;
    const { status, stdout, stderr } = node(["-e", code], { env });
    expect({ status, stdout }).to.eql({ status: 2, stdout: "" });
    expect(stderr).to.include("error: ARGFORM_COMPLETING is set");
  });

  it("gets no result from parse, in either copy of the package", () => {
    const code = `import { createRequire } from "node:module";
      const other = createRequire(process.cwd() + "/")("argform").command({});
      for (const program of [cli, other]) {
        try { program.parse(); } catch (error) { console.log(error.issues[0].source); }
      }`;
    expect(start(code).stdout).to.equal("env\nenv\n");
  });

  it("does not pass the variable to a child process after a failed parse", () => {
    expect(start("cli.safeParse(); console.log(inherited())").stdout).to.equal("unset\n");
  });

  it("lets a callback parse, and start a child process without the variable", () => {
    expect(start("await cli.run(handlers)", ...call).stdout).to.equal("words\nunset\nnested\n");
  });

  it("may parse other arguments before it answers, but not run a handler with them", () => {
    const code = "cli.parse([]); await cli.run(handlers, []); await cli.run(handlers)";
    expect(start(code, ...call).stdout).to.equal("words\nunset\nnested\n");
  });

  it("starts nothing if it is a wrapper around the program to complete", () => {
    const wrapper = [join(root, "examples/timeout.mjs"), "1m", "echo", "ran"];
    expect(node([...wrapper, ...call], { env })).to.include({ status: 0, stdout: "files\n" });
    expect(node(wrapper, { env })).to.include({ status: 2, stdout: "" });
  });

  it("stops a shell script that reads its arguments with the argform executable", () => {
    for (const args of [["a"], call]) {
      const argv = [executable, "--script", "x", "--", "a:[]..s", ...args];
      expect(node(argv, { env })).to.include({ status: 2, stdout: "exit 2\n" });
    }
  });

  it("does not make Deno ask for permission to read it", () => {
    const deno = `globalThis.Deno = { permissions: { querySync: () => ({ state: "prompt" }) } };
      process.env = new Proxy({}, { get: (_, name) => void console.log("asked for", name) });`;
    expect(start(`${deno} cli.parse()`)).to.include({ status: 0, stdout: "" });
  });
});
