import { expect } from "chai";
import { command } from "../../src";
import { codesOf, failureOf } from "../support/outcomes";
import { ship, words } from "./ship";

describe("a default command", () => {
  const cli = command({
    name: "site",
    flags: { mode: "s" },
    defaultCommand: "dev",
    commands: {
      dev: { help: "Serve.", args: "root:s=.", flags: { port: "i" } },
      build: { flags: { port: "i" } },
      db: { defaultCommand: "list", commands: { list: { flags: { all: "b" } }, drop: {} } },
    },
  });

  const paths = {
    "": "dev",
    x: "dev",
    "--mode build": "dev",
    "-- build": "dev",
    "--port 1 build": "build",
    "db --all": "db list",
    "--mode m db drop": "db drop",
  };
  for (const [line, path] of Object.entries(paths)) {
    it(`selects ${path} for "${line}"`, () => {
      expect(cli.parse(words(line)).command).to.equal(path);
    });
  }

  it("shows the parent's help, which includes the default command's flags", () => {
    for (const line of ["--help", "help", "x -h"]) {
      expect(failureOf(() => cli.parse(words(line))).message).to.equal(cli.help());
    }
    expect(cli.help())
      .to.include("dev    Serve. (default)")
      .and.include("Flags of site dev:\n      --port");
    expect(failureOf(() => cli.parse(words("help db"))).message).to.equal(cli.help("db"));
  });

  it("suggests a sibling for a mistyped name", () => {
    expect(() => cli.parse(words("biuld x"))).to.throw('did you mean the command "build"?');
    expect(() => cli.parse(words("db x"))).to.throw("the commands are list, drop");
  });
});

describe("the help command", () => {
  it("says when a command has no subcommands to describe", () => {
    expect(() => ship.parse(words("help push bogus"))).to.throw('; "push" has no subcommands');
  });

  it("does not list commands when all of them are hidden", () => {
    const cli = command({ commands: { debug: { hidden: true } } });
    const [issue] = failureOf(() => cli.parse(words("help bogus"))).issues;
    expect(issue!.message).to.equal('unknown command "bogus"');
  });

  for (const line of [
    "help bogus",
    "help remote bogus",
    "remote help bogus",
    "help push bogus",
    "help -- bogus",
  ]) {
    it(`refuses "${line}"`, () => {
      expect(codesOf(() => ship.parse(words(line)))).to.eql(["unknown-command"]);
    });
  }
});

describe("a command's options", () => {
  it("say when -- hid a command", () => {
    expect(() => ship.parse(words("-- push a b"))).to.throw('"--" hides the command "push"');
  });

  it("validate rest, and give its issues an index in argv", () => {
    const cli = command({ rest: "n:i" });
    expect(failureOf(() => cli.parse(words("-- x"))).issues[0]).to.include({
      code: "invalid-value",
      index: 1,
    });
    expect(() => cli.parse([])).to.throw('after "--": expected 1 argument');
    expect(command({}).parse([])).not.to.have.property("rest");
  });

  it("allow a command whose name looks like a flag", () => {
    expect(command({ commands: { "--delete": {} } }).parse(["--delete"]).command).to.equal(
      "--delete",
    );
  });

  it("derive environment variables from envPrefix", () => {
    const cli = command({
      envPrefix: "SHIP",
      flags: { dryRun: "b" },
      commands: { a: { flags: { n: "i", m: { type: "i", env: "M" } } } },
    });
    const env = { SHIP_DRY_RUN: "on", SHIP_N: "1", SHIP_M: "2", SHIP_HELP: "1" };
    expect(cli.parse(["a"], { env }).flags).to.eql({ dryRun: true, n: 1, m: undefined });
  });

  it("rename or remove the built-in flags", () => {
    const cli = command({
      version: "1",
      standardFlags: { version: ["-v"], help: ["-?"], completion: [] },
    });
    const codes = ["-v", "-?", "--version", "-h", "--completion"].map(
      (arg) => codesOf(() => cli.parse([arg]))[0],
    );
    expect(codes).to.eql(["version-requested", "help-requested", ...Array(3).fill("unknown-flag")]);
  });

  it("find a config key in kebab or snake case", () => {
    const cli = command({ flags: { maxRetries: "i" } });
    expect(cli.parse([], { config: { "max-retries": 1 } }).flags.maxRetries).to.equal(1);
    expect(() => cli.parse([], { config: { max_retries: "x" } })).to.throw(
      'config key "max_retries"',
    );
  });

  it("call a config function before required flags are checked, and not for help", () => {
    const cli = command({ flags: { profile: "s=a", token: { type: "s", required: true } } });
    const seen: unknown[] = [];
    const config = (soFar: unknown) => (seen.push(soFar), { token: "t" });
    cli.safeParse(["-h"], { config });
    expect(cli.origins([], { config })).to.eql({ profile: "default", token: "config" });
    expect(seen).to.eql([{ command: "", flags: { profile: "a", token: undefined } }]);
    expect(() => cli.parse([], { config: async () => ({}) })).to.throw(
      TypeError,
      "the config is a promise",
    );
  });
});
