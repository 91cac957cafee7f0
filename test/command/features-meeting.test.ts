import { inspect } from "node:util";
import { expect } from "chai";
import { builtins, command, compile, oneOf } from "../../src";
import { dir } from "../../src/files";
import { codesOf, failureOf } from "../support/outcomes";
import { words } from "./ship";

const define = (definition: object): any => command(definition);

describe("a parent's flags before a subcommand's name, when there is a default command", () => {
  const cli = define({
    flags: { port: { type: "i", short: "p" }, f: { type: "[]1..2s", takes: "many" }, mode: "s" },
    defaultCommand: "dev",
    commands: {
      dev: { args: "[]..s", flags: { open: "b", mode: "s(a|b)" } },
      build: { args: "[]..s", flags: { prod: { type: "b", short: "p" }, open: "b" } },
    },
  });
  const cases: [string, string, object][] = [
    ["-p 80 build", "build", { port: 80, prod: false }],
    ["-p 80 --open build -p", "build", { port: 80, prod: true, open: true }],
    ["-f a -f b build", "build", { f: ["a", "b"] }],
    ["--mode a dev", "dev", { mode: "a" }],
  ];
  for (const [line, path, flags] of cases) {
    it(`reads ${line}`, () => {
      const result = cli.parse(words(line));
      expect(result).to.deep.include({ command: path, args: [[]] });
      expect(result.flags).to.deep.include(flags);
    });
  }
});

describe("groups across sources", () => {
  it("reset the rest of a together group when a conflicting flag overrides one member", () => {
    const cli = command({
      envPrefix: "A",
      flags: { token: "s", user: "s", pass: "s" },
      exclusive: [["token", "user"]],
      together: [["user", "pass"]],
    });
    const env = { A_USER: "u", A_PASS: "p" };
    expect(cli.parse(words("--token t"), { env }).flags).to.eql({
      token: "t",
      user: undefined,
      pass: undefined,
    });
    expect(codesOf(() => cli.parse(words("--token t --pass p"), { env }))).to.eql(["missing-flag"]);
  });

  it("reset a flag that needs a boolean flag which a higher-priority source turns off", () => {
    const cli = command({ flags: { tls: "b", cert: { type: "s=none", needs: ["tls"] } } });
    const config = { tls: true, cert: "c" };
    expect(cli.parse(["--no-tls"], { config }).flags).to.eql({ tls: false, cert: "none" });
    expect(codesOf(() => cli.parse([], { config: { ...config, tls: false } }))).to.eql([
      "missing-flag",
    ]);
  });
});

describe("stringify with combinations of features", () => {
  const cases: [object, string, object?][] = [
    [
      { flags: { port: "i=80", sock: { type: "s", env: "S" } }, exclusive: [["port", "sock"]] },
      "--port=80",
      { S: "x" },
    ],
    [
      { flags: { out: "s" }, commands: { a: { flags: { to: { type: "s", names: ["--out"] } } } } },
      "--out=x a --out=y",
    ],
    [{ args: "from?:i to:i=10" }, ""],
    [
      { flags: { tls: { type: "b", default: true }, cert: "s=c" }, together: [["tls", "cert"]] },
      "--tls=false",
    ],
    [{ flags: { color: { type: "b", names: ["--no-color", "--color"] } } }, "--color"],
    [{ flags: { tag: { type: "[]..s", bare: [] } } }, "--tag"],
  ];
  for (const [definition, line, env = {}] of cases) {
    it(`writes "${line}" as it was`, () => {
      const cli = define(definition);
      expect(cli.stringify(cli.parse(words(line), { env }), { env })).to.eql(words(line));
    });
  }

  it("leaves out a format's default that would move to an earlier argument", () => {
    expect(compile("from?:i to:i=10").stringify({ from: undefined, to: 10 })).to.eql([]);
  });
});

describe("a secret with combinations of features", () => {
  const cli = define({
    flags: {
      token: { type: "s", short: "t" },
      keys: { type: "[]1..s", takes: "many", secret: true },
      pass: { type: "s", short: "p", secret: true },
      pin: { type: "i", secret: true },
      word: { type: "s(hunter2|hunter3)", secret: true },
      v: "b",
    },
    commands: { login: { flags: { token: { type: "s", secret: true } } } },
  });
  for (const line of [
    "login -t hunter2 --bogus",
    "-t hunter2 login --bogus",
    "--keys a +hunter2 hunter3 --bogus",
    "login --token -vp hunter2",
    "--pin4242",
    "--pin42",
    "--word",
    "--help",
  ]) {
    it(`is nowhere in the output for ${line}`, () => {
      const error = failureOf(() => cli.parse(words(line)));
      expect(inspect([error.message, error.issues], { depth: null })).not.to.match(/hunter|42/);
    });
  }
});

describe("a config", () => {
  it("cannot mix true with strings in a list", () => {
    const cli = command({ flags: { x: { type: "[]..s", bare: true } } });
    expect(codesOf(() => cli.parse([], { config: { x: [true, "a"] } }))).to.eql(["invalid-value"]);
  });

  it("function receives undefined for a flag with an invalid value", () => {
    const types = builtins.with(dir, oneOf("lvl", ["a"]));
    const cli = command({
      types,
      flags: {
        dir: "[]..dir",
        at: { type: "[]2i", separator: "," },
        by: { type: "lvl", keyed: true },
      },
    });
    let seen: unknown;
    cli.safeParse(words("--dir zz --at 1 --by k=b"), {
      config: ({ flags }) => void (seen = flags),
    });
    expect(seen).to.eql({ dir: undefined, at: undefined, by: undefined });
  });
});

describe("the rules that docs/argv.md states", () => {
  it("let bare: true replace a fixed-length list, and join a parent's list with the child's", () => {
    const flags = { at: { type: "[]2s", bare: true }, tag: "[]..s" };
    const cli = define({ flags, commands: { a: { flags } } });
    expect(cli.parse(words("--at x y --tag 1 a --at --tag 2")).flags).to.eql({
      at: true,
      tag: ["1", "2"],
    });
  });
});
