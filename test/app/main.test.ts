import { ArgumentError, defineCommand, defineFlags, main, UsageError } from "argform/app";
import { builtins, command, oneOf } from "argform";
import { expect } from "chai";

/** Runs an application in this process, and returns its status with everything that it printed. */
async function run(app: any, commandLine: string, options: object = {}) {
  const printed = { stdout: "", stderr: "" };
  const status = await main(app, {
    argv: commandLine.split(" ").filter(Boolean),
    env: {},
    stdout: { write: (text: string) => (printed.stdout += text) },
    stderr: { write: (text: string) => (printed.stderr += text) },
    ...options,
  });
  return { status, ...printed };
}

/** `defineCommand` without its types, for definitions that are wrong on purpose. */
const untyped = (definition: object) => (defineCommand as any)(definition);

const throwing = (error: unknown, more = {}) =>
  untyped({ name: "x", run: () => Promise.reject(error), ...more });

const rejectionOf = (promise: Promise<unknown>) =>
  promise.then(() => expect.fail("expected a rejection"), String);

describe("main", () => {
  function shipWith(events: string[]) {
    const shared = defineFlags({ host: "s=localhost" });
    const add = untyped({
      args: "name:s",
      flags: { ...shared, force: "b" },
      setup(_result: any, { context, defer }: any) {
        events.push(`setup add, after ${Object.keys(context)}`);
        defer(() => events.push("close add"));
        return { stage: "add" };
      },
      run({ args, flags }: any, { context }: any) {
        events.push(`run ${args.name} ${flags.host} ${JSON.stringify(context)}`);
        return 7;
      },
    });
    const remote = untyped({ commands: { add }, setup: () => void events.push("setup remote") });
    return defineCommand({
      name: "ship",
      version: "1.2",
      flags: shared,
      commands: { remote },
      async setup({ flags }, { defer }) {
        events.push("setup root");
        defer(async () => events.push(await Promise.resolve("close root")));
        return { client: flags.host, stage: "root" };
      },
    });
  }

  it("runs each setup from the root down, then the handler, then the cleanups in reverse", async () => {
    const events: string[] = [];
    expect(await run(shipWith(events), "--host h remote add a")).to.eql({
      status: 7,
      stdout: "",
      stderr: "",
    });
    expect(events).to.eql([
      "setup root",
      "setup remote",
      "setup add, after client,stage",
      'run a h {"client":"h","stage":"add"}',
      "close add",
      "close root",
    ]);
  });

  it("prints what cli.run prints, and runs no setup, when it calls no handler", async () => {
    const events: string[] = [];
    const ship = shipWith(events);
    const viaRun = async (commandLine: string) => {
      const printed = { stdout: "", stderr: "" };
      const status = await (command(ship) as any).run(
        { "remote add"() {} },
        commandLine.split(" "),
        {
          stdout: { write: (text: string) => (printed.stdout += text) },
          stderr: { write: (text: string) => (printed.stderr += text) },
        },
      );
      return { status, ...printed };
    };
    for (const commandLine of [
      "--help",
      "help remote add",
      "--version",
      "--completion bash",
      "--complete-line bash/2 ship :",
      "remote",
      "remote add",
      "remot",
      "remote add a --forc",
    ]) {
      const outcome = await run(ship, commandLine);
      expect(outcome.stdout + outcome.stderr, commandLine).not.to.equal("");
      expect(outcome, commandLine).to.eql(await viaRun(commandLine));
    }
    expect(events).to.eql([]);
  });

  it("stops at a setup that throws, and still runs the cleanups", async () => {
    const events: string[] = [];
    const app = untyped({
      name: "x",
      setup(_result: any, { defer }: any) {
        defer(() => events.push("cleanup"));
        throw new UsageError("log in first");
      },
      run: () => events.push("run"),
    });
    expect(await run(app, "")).to.eql({
      status: 2,
      stdout: "",
      stderr: 'error: log in first\n\nUsage: x [flags]\nRun "x --help" for more.\n',
    });
    expect(events).to.eql(["cleanup"]);
  });

  it("gives only the flags that a source supplied as given", async () => {
    let seen: unknown;
    const app = defineCommand({
      flags: {
        typed: "b",
        off: { type: "b", default: true },
        fromEnv: { type: "i", env: "N" },
        fromConfig: "i=1",
        untouched: "b",
        defaulted: "i=5",
        absent: "s",
        json: "b",
        text: "b",
      },
      exclusive: [["json", "text"]],
      run: (_result, { given }) => void (seen = given),
    });
    await run(app, "--typed --no-off --text", {
      env: { N: "2" },
      config: { fromConfig: 1, json: true },
    });
    expect(seen).to.eql({ typed: true, off: false, fromEnv: 2, fromConfig: 1, text: true });
  });

  it("applies a command's types to that command and its children only", async () => {
    const seen: unknown[] = [];
    const record = ({ flags }: any) => void seen.push(flags.level);
    const log = untyped({
      types: builtins.with(oneOf("lvl", ["low", "high"])),
      commands: { set: untyped({ flags: { level: "lvl" }, run: record }) },
    });
    const app = untyped({ commands: { log, other: untyped({ args: "lvl", run: record }) } });
    await run(app, "log set --level high");
    expect(seen).to.eql(["high"]);
    expect((await run(app, "other low")).stderr).to.include('command "other", args: unknown type');
  });

  it("asks for a missing flag", async () => {
    const app = defineCommand({
      flags: { n: { type: "ui8", required: true } },
      run: (_result, { given }) => given.n,
    });
    expect((await run(app, "", { ask: () => "9" })).status).to.equal(9);
  });

  it("leaves the process alone when it is given argv", async () => {
    const listeners = () => ["SIGINT", "SIGTERM"].map((name) => process.listenerCount(name));
    const before = listeners();
    let during: unknown;
    const app = defineCommand({
      run(_result, { defer, signal }) {
        defer(() => signal.aborted);
        during = listeners();
        return 3;
      },
    });
    expect((await run(app, "")).status).to.equal(3);
    expect([during, process.exitCode]).to.eql([before, undefined]);
  });

  it("passes its signal option on, and ends an aborted run quietly", async () => {
    const controller = new AbortController();
    const events: unknown[] = [];
    const app = defineCommand({
      run(_result, { defer, signal }) {
        defer(() => events.push(signal.reason));
        controller.abort("enough");
        signal.throwIfAborted();
      },
    });
    expect(await run(app, "", { signal: controller.signal })).to.eql({
      status: 130,
      stdout: "",
      stderr: "",
    });
    expect(events).to.eql(["enough"]);
  });

  it("rejects an unknown option, or one of the wrong kind", async () => {
    const app = defineCommand({ run() {} });
    expect(await rejectionOf(run(app, "", { onEror() {} }))).to.equal(
      'TypeError: main: unknown option "onEror"; did you mean "onError"?',
    );
    expect(await rejectionOf(run(app, "", { argv: "push" }))).to.include("argv must be a list");
  });
});

describe("an error under main", () => {
  it("prints only the message if the error has an exitCode from 1 to 255", async () => {
    const error = Object.assign(new Error("disk \x1b[2Jfull"), { exitCode: 28 });
    expect(await run(throwing(error), "")).to.eql({
      status: 28,
      stdout: "",
      stderr: "error: disk \\x1b[2Jfull\n",
    });
  });

  for (const exitCode of [undefined, 0, 256, 1.5, "3"]) {
    it(`prints the stack and gives 1 if exitCode is ${JSON.stringify(exitCode)}`, async () => {
      const error = Object.assign(new RangeError("bug", { cause: new Error("root") }), {
        exitCode,
      });
      const { status, stderr } = await run(throwing(error), "");
      expect(status).to.equal(1);
      expect(stderr).to.match(/^RangeError: bug\n +at [^]*\nCaused by: Error: root\n/);
    });
  }

  it("prints a thrown value that is not an Error", async () => {
    const outcomes = await Promise.all(
      ["oops", undefined, { a: 1 }].map((value) => run(throwing(value), "")),
    );
    expect(outcomes.map(({ status, stderr }) => [status, stderr])).to.eql([
      [1, "error: oops\n"],
      [1, "error: undefined\n"],
      [1, 'error: {"a":1}\n'],
    ]);
  });

  it("is not hidden by a cleanup that throws, which does not stop other cleanups", async () => {
    const events: string[] = [];
    const withStatus = (message: string, exitCode: number) =>
      Object.assign(new Error(message), { exitCode });
    const app = defineCommand({
      flags: { fail: "b" },
      run({ flags }, { defer }) {
        defer(() => events.push("first cleanup"));
        defer(() => Promise.reject(withStatus("cannot close", 4)));
        if (flags.fail) throw withStatus("cannot copy", 3);
      },
    });
    expect(await run(app, "--fail")).to.include({
      status: 3,
      stderr: "error: cannot copy\nerror: cannot close\n",
    });
    expect(await run(app, "")).to.include({ status: 4, stderr: "error: cannot close\n" });
    expect(events).to.eql(["first cleanup", "first cleanup"]);
  });

  describe("with onError", () => {
    const app = untyped({
      flags: { json: "b", port: "ui16" },
      commands: { push: throwing(new UsageError("no"), {}) },
    });
    delete app.commands.push.name;

    async function caught(commandLine: string, options = {}) {
      let seen: any;
      const onError = (error: unknown, { flags }: any) => void (seen = { error, flags });
      const { status, stdout, stderr } = await run(app, commandLine, { onError, ...options });
      expect(stdout + stderr).to.equal("");
      return { status, ...seen };
    }

    for (const [commandLine, code] of [
      ["push --port x --json", "invalid-value"],
      ["push --what --json", "unknown-flag"],
      ["psuh a --json", "unknown-command"],
      ["--json", "too-few-arguments"],
    ]) {
      it(`passes ${code} as an ArgumentError, with the flags that were parsed`, async () => {
        const { status, error, flags } = await caught(commandLine!);
        expect(error).to.be.instanceOf(ArgumentError);
        expect([status, error.issues[0].code, flags]).to.eql([
          2,
          code,
          { json: true, port: undefined },
        ]);
      });
    }

    it("passes what a handler or a config threw", async () => {
      expect(await caught("push --json")).to.nested.include({
        status: 2,
        "error.name": "UsageError",
        "flags.json": true,
      });
      const config = () => Promise.reject(new Error("offline"));
      expect(await caught("push --json", { config })).to.nested.include({
        status: 1,
        "error.message": "offline",
        "flags.json": true,
      });
    });

    it("uses a number that onError returns as the status", async () => {
      expect((await run(app, "push", { onError: async () => 64 })).status).to.equal(64);
      expect((await run(app, "push", { onError: () => 0 })).status).to.equal(0);
    });

    it("does not pass help", async () => {
      const { stdout } = await run(app, "--help", { onError: () => expect.fail("was called") });
      expect(stdout).to.match(/^Usage: /);
    });
  });
});

describe("a definition under main", () => {
  const mistakes = [
    { flags: { port: "u16" } },
    { flags: { n: { type: "ip", count: true } } },
    { descripton: "" },
    { version: "1" },
    { args: "a:s", argHelp: { b: "" } },
    { run: undefined },
    { run: "push" },
  ];
  for (const mistake of mistakes) {
    it(`reports ${Object.keys(mistake)} only when it is reached, as command() does`, async () => {
      const broken = untyped({ run() {}, ...mistake });
      const app = untyped({ commands: { good: untyped({ run: () => 5 }), broken } });
      expect(await run(app, "good")).to.eql({ status: 5, stdout: "", stderr: "" });
      const message = await rejectionOf((async () => command(app))());
      const { status, stderr } = await run(app, "broken");
      expect(message).to.include('command "broken"');
      expect([status, stderr.slice(0, message.length)]).to.eql([1, message]);
    });
  }

  it("is not looked at for a command that the command line does not reach", async () => {
    const reads: string[] = [];
    const watched = (name: string) =>
      untyped({
        flags: new Proxy(
          { n: "i" },
          { ownKeys: (flags) => (reads.push(name), Object.keys(flags)) },
        ),
        run() {},
      });
    const app = untyped({ commands: { a: watched("a"), b: watched("b"), c: watched("c") } });
    expect(reads).to.eql([]);
    await run(app, "b --n 1");
    await run(app, "--help");
    expect(reads).to.eql(["b"]);
  });

  it("may not have run under command() unless defineCommand made it", () => {
    expect(() => command({ run() {} } as object)).to.throw("pass the handlers to cli.run");
    const push = defineCommand({ args: "dest:s", run() {} });
    expect(command({ commands: { push } }).parse(["push", "/srv"]).args).to.eql({ dest: "/srv" });
  });
});

describe("an asynchronous config", () => {
  const app = defineCommand({
    flags: { a: "i=0", b: "i=0" },
    run: ({ flags }) => flags.a + flags.b,
  });
  const cli = command(app);
  const configs = {
    "a promise": () => Promise.resolve({ a: 1, b: 2 }),
    "an async function": () => async () => ({ a: 1, b: 2 }),
    "a list, in which the first wins": () => [async () => ({ a: 1 }), undefined, { a: 9, b: 2 }],
    "an imported module": () =>
      new Function('return import("data:text/javascript,export default { a: 1, b: 2 }")')(),
  };
  for (const [title, makeConfig] of Object.entries(configs)) {
    it(`may be ${title} under main and run, but not in a synchronous method`, async () => {
      expect((await run(app, "", { config: makeConfig() })).status).to.equal(3);
      const handlers = { "": ({ flags }: any) => flags.a + flags.b };
      expect(await cli.run(handlers, [], { config: makeConfig() })).to.equal(3);
      for (const method of [cli.parse, cli.safeParse, cli.parseOrExit, cli.origins]) {
        expect(() => method([], { config: makeConfig() })).to.throw(TypeError, "is a promise");
      }
      expect(() => cli.stringify(cli.parse([]), { config: makeConfig() })).to.throw(TypeError);
    });
  }

  it("does not get in the way of help when it rejects", async () => {
    const config = Promise.reject(new Error("offline"));
    expect(await run(app, "--help", { config })).to.include({ status: 0, stderr: "" });
    expect((await run(app, "", { config })).stderr).to.match(/^Error: offline/);
  });
});
