import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { command, type Question } from "../../src";
import { describeWith, node, root, spawn, temporaryFolder } from "../support/processes";
import { words } from "./ship";

const cli = command({
  flags: {
    mode: { type: "s(fast|safe)", required: true, help: "How." },
    pin: { type: "i", required: true, secret: true },
    n: "i",
  },
  commands: { push: { args: "from?:i to:[]2i", argHelp: { to: "Where." }, rest: "s" } },
});

async function converse(line: string, answers: string[], config?: any) {
  const asked: Question[] = [];
  let [result, printed]: any[] = [undefined, ""];
  const output = { write: (text: string) => (printed += text) };
  const ask = async (question: Question) => (asked.push(question), answers.shift());
  const status = await cli.run({ push: (got) => (result = got) }, words(line), {
    ask,
    config,
    stdout: output,
    stderr: output,
  });
  return { asked, result, printed, status };
}

describe("the hook ask", () => {
  it("is asked for each missing flag and argument, again with the reason for a refusal", async () => {
    const { asked, result } = await converse("push 1", [
      "fsat",
      "fast",
      "hunter2",
      "7",
      "x",
      "-2",
      "--help",
    ]);
    expect(result).to.deep.include({
      flags: { mode: "fast", pin: 7, n: undefined },
      args: { from: undefined, to: [1, -2] },
      rest: ["--help"],
    });
    expect(asked[0]).to.eql({
      name: "--mode",
      help: "How.",
      choices: ["fast", "safe"],
      secret: false,
      problem: undefined,
    });
    expect(
      asked.slice(1).map(({ name, help, secret, problem }) => [name, help, secret, problem]),
    ).to.eql([
      ["--mode", "How.", false, '--mode: "fsat" is not one of fast, safe; did you mean "fast"?'],
      ["--pin", "", true, undefined],
      ["--pin", "", true, "--pin: the secret value is not a valid int"],
      ["to", "Where.", false, undefined],
      ["to", "Where.", false, 'to: "x" is not a valid int: write a whole number, such as 42'],
      ["argument 1", "", false, undefined],
    ]);
  });

  it("lets an answer choose the config that gives the rest", async () => {
    const config = ({ flags }: any) => (flags.mode === "safe" ? { pin: 1 } : undefined);
    expect((await converse("push 1 2 -- x", ["safe"], config)).result.flags.pin).to.equal(1);
  });

  it("gives up with the usual error", async () => {
    const { status, printed } = await converse("push 1 2 -- x", ["fast"]);
    expect([status, printed.split("\n")[0]]).to.eql([2, "error: --pin <int> is required"]);
  });

  for (const line of ["push -n x", "push --what", "push --help", "push 1 2 3 4", ""]) {
    it(`is not called for "${line}"`, async () => {
      expect((await converse(line, [])).asked).to.eql([]);
    });
  }
});

const PROGRAM = `const { command } = require(${JSON.stringify(root)}), { ask } = require(${JSON.stringify(join(root, "dist/prompt.cjs"))});
command({ flags: { mode: { type: "s(fast|safe)", required: true }, pin: { type: "i", required: true, secret: true } } })
  .run({ "": ({ flags }) => console.log("GOT " + flags.mode + " " + (flags.pin + 1)) }, undefined, { ask });`;

/** zsh's `zpty` is the terminal. Its arguments are a line, and then pairs of a prompt and keys. */
const DRIVER = `zmodload zsh/zpty; zpty shell "sh -c ${"${(q)1}"}"; shift
for prompt keys; do zpty -r shell seen "*$prompt*"; print -rn -- $seen; zpty -wn shell $keys; done
zpty -r shell seen '*FINISHED*'; print -rn -- $seen; zpty -d shell`;

describeWith("zsh", "argform/prompt on a terminal", () => {
  const main = join(temporaryFolder(), "main.cjs");
  before(() => writeFileSync(main, PROGRAM));
  const type = (prefix: string, ...steps: string[]) => {
    const line = `before=$(stty -g); ${prefix} "${process.execPath}" ${main}; echo "status $?"; [ "$before" = "$(stty -g)" ] && echo restored; echo FINISHED; sleep 5`;
    const env = { PATH: process.env.PATH, TERM: "xterm" };
    return spawn("zsh", ["-fc", DRIVER, "zsh", line, ...steps], { env, timeout: 30_000 }).stdout;
  };

  it("lists the choices, asks again, and does not echo a secret", () => {
    const screen = type(
      "",
      "--mode: ",
      "x\r",
      "not one of*--mode: ",
      "safe\r",
      "--pin: ",
      "4711\r",
    );
    expect(screen)
      .to.match(/One of:\s+fast\s+safe[^]*GOT safe 4712\s+status 0\s+restored/)
      .and.not.include("4711");
  });

  it("ends with 130 on Ctrl-C, gives up on Ctrl-D, and restores the terminal", () => {
    expect(type("", "--mode: ", "fast\r", "--pin: ", "47\x03")).to.match(/status 130\s+restored/);
    expect(type("", "--mode: ", "\x04")).to.match(/is required[^]*status 2\s+restored/);
  });

  for (const prefix of ["CI=true", "echo fast |", "2>/dev/null"]) {
    it(`does not wait with ${prefix}`, () => {
      expect(type(prefix)).to.include("status 2").and.not.include("One of");
    });
  }

  it("is not loaded with the main entry", () => {
    const code =
      'require("argform").command({}).run({ ""() { console.log(process.moduleLoadList.concat(Object.keys(require.cache)).filter((name) => /readline|prompt|late-/.test(name)).length) } }, [])';
    expect(node(["-e", code]).stdout).to.equal("0\n");
  });
});
