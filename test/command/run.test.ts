import { expect } from "chai";
import { command, subcommand, UsageError } from "../../src";
import { script, spawn } from "../support/processes";
import { words } from "./ship";

const add = subcommand({ args: "name:s", flags: { force: { type: "b", needs: ["verbose"] } } });
const cli = command({
  name: "ship",
  flags: { verbose: "b", old: { type: "b", deprecated: "use --verbose" } },
  commands: { push: { args: "status:f=0" }, remote: { deprecated: "use push", commands: { add } } },
});

async function capture(line: string, more = {}) {
  const printed = { stdout: "", stderr: "" };
  const status = await cli.run(
    {
      push: async ({ args }) => args.status,
      "remote add"({ args }) {
        if (args.name === "crash") throw new RangeError("mine");
        throw new UsageError(`${args.name} is taken`);
      },
    },
    words(line),
    {
      stdout: { write: (text) => (printed.stdout += text) },
      stderr: { write: (text) => (printed.stderr += text) },
      ...more,
    },
  );
  return { status, ...printed };
}

const rejection = (promise: Promise<unknown>) =>
  promise.then(() => expect.fail("expected a rejection"), String);

describe("run", () => {
  it("gives the handler's status, and leaves the process's alone", async () => {
    expect(await capture("push 3")).to.eql({ status: 3, stdout: "", stderr: "" });
    expect(process.exitCode).to.equal(undefined);
    expect(await rejection(capture("push 256"))).to.include("a status is 0 to 255");
  });

  it("prints help on stdout, and errors on stderr", async () => {
    expect(await capture("push -h")).to.eql({
      status: 0,
      stdout: `${cli.help("push")}\n`,
      stderr: "",
    });
    expect(await capture("push x"))
      .to.include({ status: 2, stdout: "" })
      .and.property("stderr")
      .that.match(/^error: argument 1/);
  });

  it("prints the help of a parent with no handler as an error", async () => {
    expect(await capture("")).to.eql({ status: 2, stdout: "", stderr: `${cli.help()}\n` });
  });

  it("prints warnings and a UsageError, and passes other errors on", async () => {
    expect(await capture("--old remote add a\x1b")).to.eql({
      status: 2,
      stdout: "",
      stderr: `warning: the command "remote" is deprecated: use push
warning: --old is deprecated: use --verbose
error: a\\x1b is taken

Usage: ship remote add [flags] <name:string>
Run "ship remote add --help" for more.
`,
    });
    expect(await rejection(capture("remote add crash"))).to.equal("RangeError: mine");
  });

  it("waits for before, which may refuse the command line", async () => {
    const before = async () => Promise.reject(new UsageError("log in first"));
    expect((await capture("push", { before })).stderr).to.match(/^error: log in first/);
  });

  it("refuses a missing or unknown handler, whatever the command line", async () => {
    expect(await rejection(cli.run({ push() {} } as never, ["push"]))).to.include(
      '"remote add" needs a function',
    );
    expect(await rejection(cli.run({ psuh() {} } as never, []))).to.include('did you mean "push"?');
  });

  it("has subcommand report a mistake where it is written", () => {
    expect(() => subcommand({ flags: { n: { type: "i", default: 1.5 } } })).to.throw(
      TypeError,
      'subcommand, flag "n"',
    );
    expect(() => command({ commands: { add } } as object)).to.throw(
      'needs refers to an unknown flag "verbose"',
    );
  });

  const program = (body: string) => `import { command } from "argform";
    const cli = command({ name: "x", help: "word\\n".repeat(1e5), flags: { old: { type: "b", deprecated: "drop it" } } }); ${body}`;

  it("sets the exit code for the process's own arguments, and does not exit", () => {
    expect(script(program('console.log(await cli.run({ "": () => 5 }))'))).to.eql({
      status: 5,
      stdout: "5\n",
      stderr: "",
    });
  });

  it("writes through the process's streams, where a spy sees it", () => {
    const spy =
      'let seen = ""; process.stderr.write = (text) => (seen += text); await cli.run({ ""() {} }, ["-x"]); console.log(seen.slice(0, 6))';
    expect(script(program(spy))).to.eql({ status: 0, stdout: "error:\n", stderr: "" });
  });

  it("ends quietly on a closed pipe", () => {
    const line = '"$0" --input-type=module -e "$1" -- -h | head -n 1';
    expect(
      spawn("sh", ["-c", line, process.execPath, program('await cli.run({ ""() {} })')]),
    ).to.eql({ status: 0, stdout: "Usage: x [flags]\n", stderr: "" });
  });

  it("shares its warnings with parseOrExit", () => {
    expect(script(program("cli.parseOrExit()"), ["--old"]).stderr).to.equal(
      "warning: --old is deprecated: drop it\n",
    );
  });
});
