import { inspect } from "node:util";
import { expect } from "chai";
import { ArgumentError, builtins, command, defineType } from "../../src";
import { extras, json } from "../../src/types/extras";
import { codesOf, failureOf } from "../support/outcomes";
import { words } from "./ship";

const flagsOf = (flags: object, line: string, sources: object = { env: {} }) =>
  (command({ types: extras, flags } as object).parse(words(line), sources) as any).flags;

describe("a flag's options", () => {
  const cases: [object, string, unknown, object?][] = [
    [{ type: "s", names: ["--outDir", "-o"] }, "--outDir=a", "a"],
    [{ type: "s", names: ["-name"] }, "-name=a", "a"],
    [{ type: "b", names: ["+x"] }, "+x", true],
    [{ type: "b", names: ["--no-cache"] }, "--no-cache", true],
    [{ type: "b", names: ["--cache", "--no-cache"], default: null }, "--no-cache", false],
    [{ type: "b", default: null }, "", null],
    [{ type: "i", default: null }, "-x 1", 1],
    [{ type: "dur", bare: 1000 }, "-x", 1000],
    [{ type: "i", bare: 1 }, "-x -5", -5],
    [{ type: "[]..s", bare: true, takes: "many" }, "-x a b -x", ["a", "b"]],
    [{ type: "[]..s", takes: "many" }, "", ["a b"], { config: { x: "a b" } }],
    [{ type: "[]..s", bare: ["all"] }, "-x a -x", ["a", "all"]],
    [{ type: "[]2s", takes: "any" }, "-x -- -x", ["--", "-x"]],
    [{ type: "s", bare: true }, "", true, { config: { x: true } }],
    [{ type: "i64", count: true }, "-xx", 2n],
    [{ type: "i", count: true }, "", 0],
    [{ type: "i", count: true }, "-xx --no-x -x", 1],
    [{ type: "i", count: true, env: "X" }, "", 2, { env: { X: "2" } }],
    [{ type: "s", keyed: true }, "", {}],
    [{ type: "s", keyed: true }, "-x a=b=c -xa2=", { a: "b=c", a2: "" }],
    [{ type: "b", keyed: true, separator: "," }, "-x a=1,b=0", { a: true, b: false }],
    [{ type: "dur", keyed: true }, "", { a: 1000, b: 5 }, { config: { x: { a: "1s", b: 5 } } }],
    [{ type: "i", keyed: true, default: { a: 1 } }, "-x b=2", { b: 2 }],
    [{ type: "s(debug|info)=info" }, "", "info"],
    [{ type: "b", env: "X" }, "", true, { env: { X: "YES" } }],
    [{ type: "b", default: true }, "", false, { config: { x: "Off" } }],
    [{ type: "i=7", env: "X" }, "", 7, { env: { X: "" } }],
    [{ type: "s=a", env: "X" }, "", "", { env: { X: "" } }],
  ];
  for (const [x, line, expected, sources] of cases) {
    it(`${inspect(x)} reads "${line}" ${sources ? inspect(sources) : ""}`, () => {
      expect(flagsOf({ x }, line, sources).x).to.eql(expected);
    });
  }

  it("treats __proto__ as an ordinary key of a keyed flag", () => {
    const { x } = flagsOf({ x: { type: "s", keyed: true } }, "-x __proto__=a");
    expect(Object.entries(x)).to.eql([["__proto__", "a"]]);
  });

  it("checks a constraint in every source, and on a count", () => {
    const flags = { x: { type: "i(..2)", env: "X", count: true } };
    expect(() => flagsOf(flags, "-xxx")).to.throw("out of range (at most 2)");
    expect(codesOf(() => flagsOf(flags, "", { env: { X: "3" } }))).to.eql(["out-of-range"]);
    expect(codesOf(() => flagsOf(flags, "", { config: { x: 3 } }))).to.eql(["out-of-range"]);
  });

  it("treats a null default as a value when the type can parse null", () => {
    const cli = command({
      types: builtins.with(json),
      flags: { x: { type: "json", default: null } },
    });
    expect(cli.stringify(cli.parse([]), { config: { x: 1 } })).to.eql(["--x=null"]);
  });

  const advice: [object, string, string][] = [
    [
      { tag: "s", dryRun: "b" },
      "--tag --dryrun",
      'the flag "--dry-run" after it? If "--dryrun" is the value, write --tag=--dryrun',
    ],
    [
      { output: { type: "s", short: "o" } },
      "-output=x",
      'unknown flag "-output"; did you mean "--output"?',
    ],
    [
      { force: "b" },
      "--force false",
      "a boolean flag does not take the next argument as its value, so write --force=false",
    ],
    [
      { v: { type: "i", count: true } },
      "-v true",
      "a counted flag does not take the next argument as its value",
    ],
    [{ force: "b" }, "--no-force true", "write --no-force alone"],
    [{ force: "b" }, "--no-force false", "write --force=true"],
    [{ color: { type: "s", takes: "attached" } }, "--color never", "write --color=never"],
    [
      { color: { type: "s", takes: "attached", bare: "a" } },
      "--color never",
      "is written --color=VALUE",
    ],
    [{ key: { type: "s", needs: ["cert"] }, cert: "s" }, "--key k", "--key needs --cert as well"],
  ];
  for (const [flags, line, message] of advice) {
    it(`explains ${line}`, () => {
      const { issues } = failureOf(() => flagsOf(flags, line));
      expect(issues).to.have.length(1);
      expect(issues[0]!.message).to.include(message);
    });
  }

  it("applies needs in one direction only", () => {
    expect(flagsOf({ key: { type: "s", needs: ["cert"] }, cert: "s" }, "--cert c").cert).to.equal(
      "c",
    );
  });

  it("keeps a hidden flag and command out of help and suggestions", () => {
    const cli = command({
      flags: { internal: { type: "b", hidden: true } },
      commands: { debug: { hidden: true }, go: {} },
    });
    expect(cli.parse(words("--internal debug")).command).to.equal("debug");
    const texts = [
      cli.help(),
      ...["--internl", "debg"].map((arg) => failureOf(() => cli.parse([arg])).message),
    ];
    expect(texts.join()).not.to.match(/internal|debug/);
  });
});

describe("a secret", () => {
  const echo = defineType({
    code: "key",
    name: "key",
    parse(text) {
      if (text.endsWith("!")) throw new Error(`${text} is bad`);
      return text;
    },
  });
  const token = {
    type: "key",
    short: "t",
    secret: true,
    env: "TOKEN",
    default: "hunter0",
  } as const;
  const cli = command({
    types: builtins.with(echo),
    flags: { all: { type: "b", short: "a" }, n: "i" },
    commands: { login: { flags: { token } }, other: { args: "i" } },
  });

  for (const line of [
    "login --token hunter2!",
    "login --token=hunter2!",
    "login -athunter2!",
    "login --token hunter2 -n x",
    "login -n x -at hunter2",
    "login --tokn hunter2",
    "login --tokn=hunter2",
    "login -token=hunter2",
    "login —token=hunter2",
    "login -n --token=hunter2",
    "login -xthunter2",
    "login --tokenhunter2",
    "login --token = hunter2",
    "login --token= hunter2",
    "login -nthunter2",
    "login -- --token hunter2",
    "--token hunter2 login",
    "lgin --token hunter2",
    "other --token hunter2",
  ]) {
    it(`is nowhere in the error for ${line}`, () => {
      const error = failureOf(() => cli.parse(words(line), { env: {} })) as ArgumentError;
      const rebuilt = new ArgumentError(error.issues, words(line));
      expect(inspect([error, rebuilt], { depth: null })).not.to.include("unter");
    });
  }

  it("is nowhere in help, describe(), or an error about the environment or a config", () => {
    const errors = [{ env: { TOKEN: "hunter2!" } }, { config: { token: "hunter2!" } }].map(
      (sources) => failureOf(() => cli.parse(["login"], sources)),
    );
    expect(errors[0]!.message).to.include("the secret value is not a valid key");
    expect(inspect([errors, cli.help("login"), cli.describe()], { depth: null })).not.to.include(
      "hunter",
    );
  });
});

describe("the value of an unknown flag", () => {
  const cli = command({
    flags: { all: { type: "b", short: "a" }, port: "i", passive: "b" },
    commands: {
      get: { args: "id:i", flags: { depth: "i" } },
      list: {},
      wrap: { args: "[]..i", unknownFlags: "args" },
      exec: { args: "[]..s", flagsFirst: true },
    },
  });

  const shownAs = {
    "list --api-key k-123": "list --api-key ***",
    "list --api-key=k-123": "list --api-key=***",
    "list --api-key:k-123": "list --api-key:***",
    "list --api-key= k-123": "list --api-key= ***",
    "list --api-key = k-123": "list --api-key = ***",
    "list --pin -123": "list --pin ***",
    "list --pass k-123": "list --pass ***",
    "list —api-key=k-123": "list —api-key=***",
    "list -X k-123": "list -X ***",
    "list -Xk-123": "list -X***",
    "list -aXk-123": "list -aX***",
    "list -X=k-123": "list -X=***",
    "list -key k-123": "list -k*** ***",
    "list --api-key -k-123": "list --api-key -k***",
    "list --port x --api-key k-123": "list --port x --api-key ***",
    "get --api-key k-123": "get --api-key ***",
    "get 1 --api-key k-123": "get 1 --api-key ***",
    "lsit --api-key k-123": "lsit --api-key ***",
    "wrap --api-key k-123": "wrap --api-key ***",
    "exec --api-key k-123": "exec --api-key ***",
  };
  for (const [line, shown] of Object.entries(shownAs)) {
    it(`is nowhere in the error for ${line}`, () => {
      const error = failureOf(() => cli.parse(words(line)));
      expect(error.message.split("\n")).to.include(`  ${shown}`);
      expect(inspect([error.message, error.issues], { depth: null })).not.to.include("k-123");
    });
  }

  it("is hidden when it was quoted together with the flag", () => {
    expect(() => cli.parse(["list", "--api-key k-123"])).to.throw('unknown flag "--api-key ***"');
  });

  it("is hidden when its own issue is beyond the limit on issues", () => {
    const argv = [...Array(100).fill("--x"), "--api-key", "k-123"];
    expect(failureOf(() => cli.parse(argv)).message).to.include("--x --api-key ***\n");
  });

  it("is hidden in the advice for a missing value", () => {
    expect(() => cli.parse(words("list --port --pasive=k-123"))).to.throw(
      'If "--pasive=***" is the value, write --port=--pasive=***',
    );
  });

  it("is described, but not quoted, when it is an invalid positional argument", () => {
    expect(failureOf(() => cli.parse(words("get --api-key k-123"))).issues[1]!.message).to.equal(
      "argument 1 (id): the hidden value is not a valid int",
    );
  });

  for (const line of [
    "--what list",
    "list --what --port 1",
    "list --what --other",
    "list -prot",
    "list --depth 3",
    "get --what -- x",
    "exec --port x ls --color auto",
  ]) {
    it(`is not confused with anything in ${line}`, () => {
      expect(failureOf(() => cli.parse(words(line))).message.split("\n")).to.include(`  ${line}`);
    });
  }
});

describe("invalid options", () => {
  const flag = (x: object, more = {}) => ({ flags: { x, y: "b" }, ...more });
  const cases: [object, string][] = [
    [flag({ type: "s", names: ["-a"], short: "b" }), "names and short"],
    [flag({ type: "s", names: [] }), "at least one name"],
    [flag({ type: "s", names: ["out"] }), `"out" in names is not a flag's name`],
    [flag({ type: "s", names: ["--"] }), "is not a flag's name"],
    [flag({ type: "s", names: ["-y"] }), "are both -y"],
    [flag({ type: "b", bare: true }), "bare has no meaning"],
    [flag({ type: "b", takes: "any" }), "takes has no meaning"],
    [flag({ type: "b", placeholder: "p" }), "placeholder has no meaning"],
    [flag({ type: "i", bare: "1" }), 'the bare value, "1", is not a valid int'],
    [flag({ type: "s", takes: "all" }), "takes is"],
    [flag({ type: "s", takes: "any", bare: "" }), "bare cannot be combined"],
    [flag({ type: "[]2s", takes: "many" }), "needs a variable-length list"],
    [flag({ type: "[]2s", takes: "attached" }), "needs a separator"],
    [flag({ type: "f", count: true }), "needs an integer type"],
    [flag({ type: "i", count: true, keyed: true }), "count cannot be combined with keyed"],
    [flag({ type: "i(1..)", count: true }), "out of range"],
    [flag({ type: "[]..s", keyed: true }), "not a list"],
    [flag({ type: "i", keyed: true, default: 1 }), "a record"],
    [flag({ type: "i=1", default: 2 }), "a default in its type and another"],
    [flag({ type: "i=1", required: true }), "cannot have a default"],
    [flag({ type: "s(a|b)", default: "c" }), "not one of a, b"],
    [flag({ type: "s", needs: ["z"] }), 'needs refers to an unknown flag "z"'],
    [flag({ type: "s", needs: ["x"] }), "cannot need itself"],
    [flag({ type: "s", needs: ["y"] }, { exclusive: [["x", "y"]] }), "keeps the two apart"],
    [flag({ type: "s", complete: "files" }), "complete is"],
    [flag({ type: "s", deprecated: true }), "deprecated must be a string"],
    [{ envPrefix: "A", flags: { v: "b", V: "b" } }, "both read A_V"],
    [{ standardFlags: { version: ["-v"] } }, "needs a version"],
    [{ standardFlags: { hlep: [] } }, 'did you mean "help"?'],
    [{ standardFlags: { help: ["-c"], completion: ["-c"] } }, "-c is in names twice"],
    [{ flagsFirst: true }, "flagsFirst needs args"],
    [{ flagsFirst: true, args: "s", rest: "s" }, "cannot be combined with rest"],
    [{ unknownFlags: "keep", args: "s" }, 'unknownFlags is "args"'],
    [{ defaultCommand: "dve", commands: { dev: {} } }, 'did you mean "dev"?'],
    [{ defaultCommand: "dev", args: "s", commands: { dev: {} } }, "args belongs to it"],
    [{ commands: { "--help": {} } }, "both a flag and a command"],
    [{ examples: [{ help: "" }] }, "needs a line"],
  ];
  for (const [definition, message] of cases) {
    it(`throw: ${message}`, () => {
      expect(() => command(definition)).to.throw(TypeError, message);
    });
  }
});
