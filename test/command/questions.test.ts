import { expect } from "chai";
import { command, type Question } from "../../src";
import { words } from "./ship";

const cli = command({
  flags: {
    mode: { type: "s(fast|safe)", required: true, help: "How." },
    pin: { type: "i", required: true, secret: true },
    n: "i",
  },
  commands: { push: { args: "from?:i to:[]2i", argHelp: { to: "Where." }, rest: "s" } },
});

/** Runs `cli` with an `ask` that returns `answers` in turn, and then gives up. */
async function converse(commandLine: string, answers: string[], config?: any) {
  const asked: Question[] = [];
  let [result, printed]: any[] = [undefined, ""];
  const output = { write: (text: string) => (printed += text) };
  const ask = async (question: Question) => (asked.push(question), answers.shift());
  const status = await cli.run({ push: (got) => (result = got) }, words(commandLine), {
    ask,
    config,
    stdout: output,
    stderr: output,
  });
  return { asked, result, printed, status };
}

describe("the ask option", () => {
  it("is called for each missing flag and argument, and again with the reason if an answer is invalid", async () => {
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
      ["to", "Where.", false, 'to: "x" is not a valid int: write a whole number'],
      ["argument 1", "", false, undefined],
    ]);
  });

  it("does not ask for a value from a config that an earlier answer selected", async () => {
    const config = ({ flags }: any) => (flags.mode === "safe" ? { pin: 1 } : undefined);
    expect((await converse("push 1 2 -- x", ["safe"], config)).result.flags.pin).to.equal(1);
  });

  it("prints the usual error if the user gives up", async () => {
    const { status, printed } = await converse("push 1 2 -- x", ["fast"]);
    expect([status, printed.split("\n")[0]]).to.eql([2, "error: --pin <int> is required"]);
  });

  it("accepts an empty string from a program's own ask, and does not call it again", async () => {
    const answers = ["", "a second answer"];
    let name: string | undefined;
    const named = command({ flags: { name: { type: "s", required: true } } });
    await named.run({ "": ({ flags }) => (name = flags.name) }, [], { ask: () => answers.shift() });
    expect(name).to.equal("");
  });

  for (const commandLine of ["push -n x", "push --what", "push --help", "push 1 2 3 4", ""]) {
    it(`is not called for "${commandLine}"`, async () => {
      expect((await converse(commandLine, [])).asked).to.eql([]);
    });
  }
});
