import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { describeWith, node, root, temporaryFolder } from "../support/processes";
import { onTerminal, type Step } from "./pseudo-terminal";

const folder = temporaryFolder();
const load = (entry: string) => `require(${JSON.stringify(join(root, `dist/${entry}.cjs`))})`;
let programCount = 0;

/** Writes a program to a file, and returns the shell command that runs it. */
function program(code: string) {
  const path = join(folder, `${programCount++}.cjs`);
  writeFileSync(path, code);
  return `"${process.execPath}" "${path}"`;
}

/** A program that asks for `--user` and the secret `--token`, and prints the token in capitals. */
function login({ before = "", handler = "", user = "s", useMain = false } = {}) {
  return program(`const { ask } = ${load("prompt")};
    const flags = {
      user: { type: "${user}", required: true },
      token: { type: "s", required: true, secret: true },
    };
    async function run({ flags }, invocation) {
      console.log("GOT", JSON.stringify([flags.user, flags.token.toUpperCase()]));
      ${handler}
    }
    ${before}
    ${
      useMain
        ? `${load("app")}.main(${load("app")}.defineCommand({ flags, run }), { ask })`
        : `${load("index")}.command({ flags }).run({ "": run }, undefined, { ask })`
    }`);
}

const USER: Step = ["--user: ", "ann\r"];
const TOKEN: Step = ["--token: ", "hunter2\r"];

function expectLogin(screen: string) {
  expect(screen).to.match(/GOT \["ann","HUNTER2"\][^]*status 0\s+restored/);
  expect(screen).not.to.match(/hun|ter2/);
}

describeWith(["zsh", "bash"], "argform/prompt on a terminal", () => {
  it("lists and completes the choices, asks again, and does not show a secret", () => {
    const screen = onTerminal(
      login({ user: "s(ann|bob)" }),
      ["--user: ", "x\r"],
      ["not one of*--user: ", "a\t\r"],
      TOKEN,
    );
    expect(screen).to.match(/One of:\s+ann\s+bob/);
    expectLogin(screen);
  });

  it("asks again after an empty answer", () => {
    const screen = onTerminal(
      login(),
      ["--user: ", "\r"],
      ["error: --user is required; type a value*--user: ", "ann\r"],
      ["--token: ", "\r"],
      ["error: --token is required; type a value*--token: ", "hunter2\r"],
    );
    expectLogin(screen);
  });

  for (const prefix of ["CI=true", "echo ann |", "2>/dev/null"]) {
    it(`does not ask with ${prefix}`, () => {
      expect(onTerminal(`${prefix} ${login()}`))
        .to.include("status 2")
        .and.not.include("--user: ");
    });
  }

  for (const term of ["xterm", "dumb"]) {
    describe(`with TERM=${term}`, () => {
      const start = `export TERM=${term};`;

      it("supports Backspace, Ctrl-U and Ctrl-W, and keeps other keys out of the answer", () => {
        const screen = onTerminal(
          `${start} ${login()}`,
          ["--user: ", "bob\x15anx\x7fn\r"],
          ["--token: ", "old\x15word\x17hunx\x7fy\b😀\x7f\x1b[A\x07\x04ter2\r"],
        );
        expectLogin(screen);
        if (term === "dumb") expect(screen).to.include("anx\b \bn").and.not.include("\x1b");
      });

      it("gives up on Ctrl-D", () => {
        const screen = onTerminal(`${start} ${login()}`, ["--user: ", "\x04"]);
        expect(screen).to.match(/is required[^]*status 2\s+restored/);
      });

      it("resumes with what was typed after Ctrl-Z and fg, with echo still off", () => {
        const resume = `[ "$before" = "$(stty -g)" ] && echo usable; fg >/dev/null`;
        const screen = onTerminal(
          // The inner shell stands for a script or `npm run`, which has to stop as well.
          `${start} set -m; sh -c '${login()}; exit $?'; ${resume}; ${resume}`,
          ["--user: ", "an\x1a"],
          ["usable*--user: an", "n\r"],
          ["--token: ", "hun\x1a"],
          ["usable*--token: ", "ter2\r"],
        );
        expectLogin(screen);
      });
    });
  }

  it("turns echo off again after a stop that did not come from the keyboard", () => {
    const before = `process.stdin.on("keypress", (text) => {
      if (text === "u") setImmediate(() => process.kill(process.pid, "SIGSTOP"));
    });`;
    const screen = onTerminal(
      `set -m; ${login({ before })}; stty "$before"; echo continuing; fg >/dev/null`,
      USER,
      ["--token: ", "hu"],
      ["continuing*--token: ", "nter2\r"],
    );
    expectLogin(screen);
  });

  it("goes on after Ctrl-Z where no shell has job control", () => {
    expectLogin(onTerminal(login(), ["--user: ", "an\x1an\r"], TOKEN));
  });

  describe("Ctrl-C", () => {
    const interrupt: Step[] = [USER, ["--token: ", "hun\x03"]];

    for (const useMain of [false, true]) {
      const runner = useMain ? "main" : "cli.run";

      it(`stops the script that started the program, under ${runner}`, () => {
        const screen = onTerminal(`bash -c '${login({ useMain })}; echo NEXT'`, ...interrupt);
        expect(screen).to.match(/--token: \s+status 130\s+restored/);
      });

      it(`calls the program's listener once with the terminal restored, under ${runner}`, () => {
        const before = `process.on("SIGINT", () => {
          console.log("listener, raw: " + process.stdin.isRaw);
          setTimeout(() => process.exit(7), 50);
        });`;
        const screen = onTerminal(login({ before, useMain }), ...interrupt);
        expect(screen.match(/listener.*/g)).to.eql(["listener, raw: false"]);
        expect(screen).to.match(/status 7\s+restored/);
      });
    }

    it("gives up if the listener lets the program live", () => {
      const before = `process.once("SIGINT", () => console.log("others:", process.listenerCount("SIGINT")));`;
      const screen = onTerminal(login({ before }), ...interrupt);
      expect(screen).to.match(
        /others: \S*0[^]*--token <string> is required[^]*status 2\s+restored/,
      );
    });

    it("runs the cleanups of main when a handler is asking", () => {
      const handler = `invocation.defer(() => console.log("cleaned up"));
        await ask({ name: "again", help: "", secret: false });`;
      const screen = onTerminal(
        `bash -c '${login({ handler, useMain: true })}; echo NEXT'`,
        USER,
        TOKEN,
        ["again: ", "\x03"],
      );
      expect(screen).to.match(/cleaned up\s+status 130\s+restored/);
    });

    it("calls the listener or exits with 130 where the platform says it is Windows", () => {
      const windows = `process.stdin, process.stderr; Object.defineProperty(process, "platform", { value: "win32" });
        process.kill = () => console.log("KILLED");`;
      const listening = `${windows} process.on("SIGINT", () => process.exit(7));`;
      expect(onTerminal(login({ before: windows }), ...interrupt)).to.match(/: \s+status 130/);
      expect(onTerminal(login({ before: listening }), ...interrupt)).to.match(/: \s+status 7/);
    });
  });

  it("raises SIGQUIT on Ctrl-\\", () => {
    expect(onTerminal(login(), ["--user: ", "\x1c"])).to.match(/status 131\s+restored/);
  });

  describe("pasted answers", () => {
    for (const [name, newline] of Object.entries({ CR: "\r", LF: "\n", CRLF: "\r\n" })) {
      const paste = `ann${newline}hunter2${newline}`;

      it(`are all used if their lines end in ${name}`, () => {
        const screen = onTerminal(login(), ["--user: ", paste]);
        expectLogin(screen);
        expect(screen).not.to.include("error");
      });

      it(`are all used if they arrive before the prompt, with ${name}`, () => {
        const screen = onTerminal(`echo ready; read -r; ${login()}`, ["ready", `\n${paste}`]);
        expect(screen).to.include('GOT ["ann","HUNTER2"]').and.not.include("error");
      });
    }

    it("may be cut between CR and LF, or within an answer", () => {
      const screen = onTerminal(login(), USER, ["--token: ", "\nhunter2\r"]);
      expect(screen).to.include('GOT ["ann","HUNTER2"]').and.not.include("error");
      expectLogin(onTerminal(login(), ["--user: ", "ann\rhun"], ["--token: ", "ter2\r"]));
    });

    it("are discarded after an invalid one, so that a secret is not shown", () => {
      const screen = onTerminal(
        login({ user: "s(ann|bob)" }),
        ["--user: ", "x\rhunter2\r"],
        ["was ignored*--user: ", "ann\r"],
        TOKEN,
      );
      expectLogin(screen);
    });

    it("do not keep the program alive if there are too many", () => {
      expectLogin(onTerminal(login(), ["--user: ", "ann\rhunter2\rextra\r"]));
    });

    it("stay in process.stdin if no question needs them", () => {
      const handler = `process.stdin.once("data", (data) => { console.log("READ " + data); process.stdin.pause(); });`;
      const screen = onTerminal(login({ handler }), ["--user: ", "ann\rhunter2\rextra\r"]);
      expect(screen).to.match(/READ extra\s+status 0/);
    });
  });

  const readers = {
    "readFileSync(0)": `require("node:fs").readFileSync(0, "utf8")`,
    "for await": `await require("node:stream/consumers").text(process.stdin)`,
    "a data listener": `await new Promise((resolve) => process.stdin.on("data", resolve))`,
  };
  for (const [name, expression] of Object.entries(readers)) {
    it(`lets the handler read the terminal with ${name}`, () => {
      const handler = `console.log("READ " + ${expression});`;
      const screen = onTerminal(login({ handler }), USER, TOKEN, ["GOT", "more\r\x04"]);
      expect(screen).to.match(/READ more\s+status 0\s+restored/);
    });
  }
});

describeWith(["zsh", "bash"], "the colour of help on a terminal", () => {
  const cases: [variables: string, expected?: boolean][] = [
    ["TERM=xterm", true],
    ["", false],
    ["TERM=dumb", false],
    ["TERM=xterm NODE_DISABLE_COLORS=1", false],
    ["TERM=xterm NO_COLOR=1", false],
    ["TERM=xterm CI=true", false],
    ["CI=true GITHUB_ACTIONS=true", true],
    ["TERM=dumb FORCE_COLOR=1", true],
    ["FORCE_COLOR=", true],
    ["TERM=xterm FORCE_COLOR=0", false],
    ["TERM=xterm FORCE_COLOR=yes", false],
    // Versions of Node differ on an empty NO_COLOR.
    ["TERM=xterm NO_COLOR="],
  ];
  for (const [variables, expected] of cases) {
    it(`agrees with console.log for "${variables}"`, () => {
      const help = program(`console.log(1); ${load("index")}.command({}).parseOrExit(["-h"]);`);
      const screen = onTerminal(`env -u TERM ${variables} ${help}`);
      const nodeUsesColor = screen.includes("\x1b[33m1");
      expect(screen).to.include("Usage:");
      expect(screen.includes("\x1b[1mUsage:")).to.equal(nodeUsesColor);
      if (expected !== undefined) expect(nodeUsesColor).to.equal(expected);
    });
  }
});

describe("argform/prompt", () => {
  it("is not loaded with the main entry point", () => {
    const code = `require("argform").command({}).run({ ""() {
      const loaded = process.moduleLoadList.concat(Object.keys(require.cache));
      console.log(loaded.filter((name) => /readline|prompt\\.cjs/.test(name)).length);
    } }, [])`;
    expect(node(["-e", code]).stdout).to.equal("0\n");
  });
});
