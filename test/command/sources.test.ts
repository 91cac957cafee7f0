import { expect } from "chai";
import { command } from "../../src";
import { extras } from "../../src/types/extras";
import { codesOf, failureOf } from "../support/outcomes";
import { ship, words } from "./ship";

describe("a flag's sources", () => {
  it("rank as argv, env, config, default", () => {
    const [env, config] = [{ SHIP_PORT: "2" }, { port: 3 }];
    expect(ship.parse(["-p1"], { env, config }).flags.port).to.equal(1);
    expect(ship.parse([], { env, config }).flags.port).to.equal(2);
    expect(ship.parse([], { env: {}, config }).flags.port).to.equal(3);
    expect(ship.parse([], { env: {}, config: { port: null } }).flags.port).to.equal(8080);
  });

  it("give lists", () => {
    const flags = (sources: object) => ship.parse([], sources).flags;
    expect(flags({ env: { SHIP_TAGS: "a,b", SHIP_AT: "1 2" } })).to.deep.include({
      tag: ["a", "b"],
      at: [1, 2],
    });
    expect(flags({ env: { SHIP_TAGS: "" } }).tag).to.eql([]);
    expect(flags({ config: { tag: ["a,b"], at: [1, "2"] } })).to.deep.include({
      tag: ["a,b"],
      at: [1, 2],
    });
  });

  it("take text or typed values from a config", () => {
    const cli = command({ types: extras, flags: { a: "dur", b: "dur", id: "i64" } });
    expect(cli.parse([], { config: { a: "2s", b: 1500, id: 5 } }).flags).to.eql({
      a: 2000,
      b: 1500,
      id: 5n,
    });
    expect(() => cli.parse([], { config: { id: 2 ** 53 } })).to.throw("a bigint or a safe integer");
  });

  const faulty: [object, string, string][] = [
    [
      { env: { SHIP_PORT: "x" } },
      "env",
      '--port (from the environment variable SHIP_PORT): "x" is not',
    ],
    [{ config: { port: "" } }, "config", "it is empty"],
    [{ env: { SHIP_AT: "1" } }, "env", "expected 2 values, got 1"],
    [
      { config: { port: 70000 } },
      "config",
      '--port (from the config key "port"): 70000 is out of range',
    ],
    [{ config: { port: 1.5 } }, "config", "expected a whole number"],
    [{ config: { name: {} } }, "config", "an object is not a valid string"],
    [{ config: { all: 1 } }, "config", "expected true or false"],
    [{ config: { level: "loud" } }, "config", "not a valid lvl"],
  ];
  for (const [sources, source, message] of faulty) {
    it(`are checked and named: ${JSON.stringify(sources)}`, () => {
      const [issue] = failureOf(() => ship.parse([], sources)).issues;
      expect(issue).to.include({ source });
      expect(issue!.message).to.include(message);
    });
  }

  it("never share a default between results", () => {
    ship.parse([]).flags.tag.push("changed");
    expect(ship.parse([]).flags.tag).to.eql(["latest"]);
  });

  it("satisfy a required flag", () => {
    const cli = command({ flags: { token: { type: "s", required: true, env: "TOKEN" } } });
    expect(() => cli.parse([], { env: {} })).to.throw(
      "--token <string> is required; give it, or set TOKEN",
    );
    expect(cli.parse([], { env: { TOKEN: "t" } }).flags.token).to.equal("t");
  });
});

describe("a config in layers", () => {
  const cli = command({
    flags: {
      port: "i",
      tag: { type: "[]..s", merge: true, negated: [], env: "TAG" },
      limit: { type: "i", keyed: true, merge: true },
      json: "b",
      style: "s",
    },
    exclusive: [["json", "style"]],
    commands: { init: {} },
  });
  const config = [
    { port: 1, tag: ["b"], limit: { a: 2 }, style: "x" },
    undefined,
    () => [{ port: 2, tag: ["a"], limit: { a: 1, b: 1 }, json: true }],
  ];

  it("takes a flag from the first layer that has it, also within a group", () => {
    expect(cli.parse([], { config }).flags).to.include({ port: 1, style: "x", json: false });
    expect(
      cli.parse(["init"], { config: (line) => (line.command === "init" ? undefined : config) })
        .flags.port,
    ).to.equal(undefined);
  });

  it("joins all sources with merge, the lowest first, from the last negation on", () => {
    const sources = { config, env: { TAG: "c" } };
    const line = cli.parse(words("--tag d --limit c=3"), sources);
    expect(line.flags).to.deep.include({ tag: [..."abcd"], limit: { a: 2, b: 1, c: 3 } });
    expect(cli.parse(cli.stringify(line, sources), sources)).to.eql(line);
    expect(cli.parse(words("--tag d --no-tag --tag e"), sources).flags.tag).to.eql(["e"]);
    expect(cli.parse(["--tag=d"], { env: {}, config: [{ tag: false }, config] }).flags.tag).to.eql([
      "d",
    ]);
  });
});

describe("groups of flags", () => {
  const cli = command({
    flags: {
      json: "b",
      style: { type: "s", default: "plain", env: "STYLE" },
      user: "s",
      password: "s",
    },
    exclusive: [["json", "style"]],
    together: [["user", "password"]],
    commands: { sub: {} },
  });

  it("ignore defaults and boolean flags that are off", () => {
    expect(cli.parse(["--json"], { env: {} }).flags.style).to.equal("plain");
    expect(cli.parse(words("--no-json --style x")).flags.style).to.equal("x");
  });

  it("exclude each other within a source, across subcommands", () => {
    expect(codesOf(() => cli.parse(words("--json sub --style x")))).to.eql(["conflicting-flags"]);
    expect(() => cli.parse([], { config: { json: true, style: "x" } })).to.throw(
      '--style (from the config key "style") cannot be used with --json (from the config key "json")',
    );
  });

  it("let the higher source win", () => {
    const sources = { env: { STYLE: "x" }, config: { json: true } };
    expect(cli.parse(["--json"], sources).flags).to.include({ json: true, style: "plain" });
    expect(cli.parse([], sources).flags).to.include({ json: false, style: "x" });
    expect(cli.stringify(cli.parse(["--json"], sources), sources)).to.eql(["--json"]);
  });

  it("need each other", () => {
    expect(() => cli.parse(words("--user a"))).to.throw("--user needs --password as well");
    expect(cli.parse(words("--user a"), { config: { password: "b" } }).flags.password).to.equal(
      "b",
    );
  });
});
