import { expect } from "chai";
import { command, UsageError } from "../../src";
import { codesOf, failureOf } from "../support/outcomes";
import { words } from "./ship";

describe("a verbatim command", () => {
  const exec = { verbatim: true, args: "[]..s" } as const;
  const flags = { v: "b", open: { type: "s", bare: true } } as const;
  const cli = command({ name: "x", flags, commands: { exec, run: { verbatim: true, args: "s" } } });

  it("takes everything after its name as positional arguments", () => {
    const result = cli.parse(words("--open -v exec -v -- --help exec"));
    expect(result).to.eql({
      command: "exec",
      flags: { v: true, open: true },
      args: [words("-v -- --help exec")],
    });
    expect(cli.stringify(result)).to.eql(words("--open --v exec -v -- --help exec"));
    expect(command(exec).parse(words("-h --")).args).to.eql([["-h", "--"]]);
  });

  it("gives help only when asked before its name, and its errors say so", async () => {
    for (const line of ["help exec", "--help exec"]) {
      expect(failureOf(() => cli.parse(words(line))).message).to.match(
        /^Usage: x \[flags\] exec \[string/,
      );
    }
    let printed = "";
    await cli.run({ exec() {}, run() {} }, ["run"], {
      stderr: { write: (text) => (printed += text) },
    });
    expect(printed).to.include('Run "x --help run" for more.');
  });

  it("as the default command, starts at the first argument that is not its parent's flag", () => {
    const withDefault = command({ flags, defaultCommand: "exec", commands: { exec, list: {} } });
    expect(withDefault.parse(words("-v -x list -v"))).to.deep.include({
      command: "exec",
      args: [["-x", "list", "-v"]],
    });
    expect(withDefault.parse(words("-v list")).command).to.equal("list");
  });

  it("does not accept the flags of a sibling that is the default command", () => {
    const site = command({
      flags,
      defaultCommand: "dev",
      commands: { exec, dev: { flags: { port: "i" } } },
    });
    expect(site.parse(words("-v exec --port")).args).to.eql([["--port"]]);
    expect(codesOf(() => site.parse(words("--port 1 exec")))).to.eql(["unknown-flag"]);
  });

  it("refuses a definition with flags, or without args", () => {
    expect(() => command({ ...exec, flags } as object)).to.throw(TypeError, "remove flags");
    expect(() => command({ verbatim: true } as object)).to.throw(TypeError, "verbatim needs args");
  });
});

describe("atLeastOne", () => {
  const group = [["create", "list"]] as const;
  const cli = command({ flags: { create: "b", list: "b" }, atLeastOne: group, exclusive: group });

  it("requires exactly one flag, from any source, when combined with exclusive", () => {
    expect(() => cli.parse(["--no-list"])).to.throw("one of --create, --list is required");
    expect(codesOf(() => cli.parse(words("--create --list")))).to.eql(["conflicting-flags"]);
    expect(cli.parse([], { config: { list: true } }).flags).to.eql({ create: false, list: true });
    expect(cli.help()).to.include("required, or else --list");
  });
});

describe("usageStatus", () => {
  it("is the exit status of every invalid command line", async () => {
    const cli = command({ usageStatus: 129, commands: { a: {} } });
    const a = () => Promise.reject(new UsageError("no"));
    const statuses = ["--what", "a", "", "--help"].map((line) =>
      cli.run({ a }, words(line), { stdout: { write() {} }, stderr: { write() {} } }),
    );
    expect(await Promise.all(statuses)).to.eql([129, 129, 129, 0]);
    expect(() => command({ usageStatus: 0 } as object)).to.throw(TypeError, "from 1 to 255");
  });
});

describe('syntax: "getopt"', () => {
  const cli: any = command({
    syntax: "getopt",
    flags: {
      all: { type: "b", short: "a" },
      verbose: { type: "i", short: "v", count: true },
      verify: { type: "b", default: true, negated: false },
      color: { type: "s", names: ["-c", "--color", "--colour"], bare: "auto" },
      e: "s",
    },
    args: "[]..s",
  });
  const cases: [string, object | string][] = [
    ["--verb --verb", { verbose: 2 }],
    ["--no-v", { verify: false }],
    ["--col=x", { color: "x" }],
    ["-c=never", { color: "=never" }],
    ["-color", { color: "olor" }],
    ["-ae --", { all: true, e: "--" }],
    ["--ver", "unknown-flag"],
    ["-5", "unknown-flag"],
    ["--no-all", "unknown-flag"],
    ["--e=x", "unknown-flag"],
    ["-a=false", "unknown-flag"],
    ["--all=false", "unexpected-value"],
    ["-hello", "help-requested"],
  ];
  for (const [line, expected] of cases) {
    it(`reads ${line}`, () => {
      if (typeof expected === "string")
        expect(codesOf(() => cli.parse(words(line)))).to.eql([expected]);
      else expect(cli.parse(words(line)).flags).to.include(expected);
    });
  }

  it("lists the candidates of an ambiguous prefix, and gives a typographic dash no meaning", () => {
    expect(() => cli.parse(["--ver"])).to.throw(
      '"--ver" is ambiguous; it matches --verbose, --verify',
    );
    expect(cli.parse(["\u2014all"]).args).to.eql([["\u2014all"]]);
  });

  it("explains that a boolean flag takes no value", () => {
    const strict = command({ syntax: "getopt", flags: { all: "b" } });
    expect(() => strict.parse(words("--all false"))).to.throw("; --all takes no value");
  });

  it("uses full names in stringify and completion", () => {
    expect(cli.stringify(cli.parse(words("-vv --no-v --col")))).to.eql(
      words("--verbose --verbose --no-verify --color=auto"),
    );
    expect(
      failureOf(() => cli.parse(["--complete-line", "fish/2", "x --verb", ":"])).message,
    ).to.equal("words\n--verbose\t");
  });
});
