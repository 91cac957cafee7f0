import { expect } from "chai";
import { command } from "../../src";
import { codesOf, failureOf } from "../support/outcomes";
import { ship, words } from "./ship";

const parse = (line: string) => ship.parse(words(line), { env: {} });

describe("a command's syntax", () => {
  it("gives defaults, false or undefined for flags that are absent", () => {
    expect(parse("")).to.eql({
      command: "",
      args: [],
      flags: {
        port: 8080,
        name: undefined,
        ratio: undefined,
        all: false,
        color: true,
        level: undefined,
        tag: ["latest"],
        at: undefined,
      },
    });
  });

  const accepted: [string, object][] = [
    ["--port 80", { port: 80 }],
    ["--port=80", { port: 80 }],
    ["-p 80", { port: 80 }],
    ["-p80", { port: 80 }],
    ["-p=80", { port: 80 }],
    ["--no-color -acp80", { all: true, color: true, port: 80 }],
    ["-ap 80", { all: true, port: 80 }],
    ["--no-color", { color: false }],
    ["--color=false", { color: false }],
    ["-ac=false", { all: true, color: false }],
    ["--ratio -5", { ratio: -5 }],
    ["-r -.1", { ratio: -0.1 }],
    ["-r-5", { ratio: -5 }],
    ["--name=", { name: "" }],
    ["--name=a=b", { name: "a=b" }],
    ["--name=--all", { name: "--all", all: false }],
    ["--name --undeclared", { name: "--undeclared" }],
    ["--name -", { name: "-" }],
    ["--port 1 --port 2", { port: 2 }],
    ["--tag a,b --tag c", { tag: ["a", "b", "c"] }],
    ["--at 9 9 --at 1 -2", { at: [1, -2] }],
    ["--at=1 2", { at: [1, 2] }],
  ];
  for (const [line, flags] of accepted) {
    it(`reads ${line}`, () => {
      expect(parse(line).flags).to.deep.include(flags);
    });
  }

  it("takes flags before, between and after positional arguments", () => {
    const { flags, args } = parse("-a push a --force b -p 1 c --no-color");
    expect(flags).to.include({ all: true, force: true, port: 1, color: false });
    expect(args).to.eql({ src: ["a", "b"], dest: "c" });
  });

  it("takes negative numbers, a lone dash and everything after -- as values", () => {
    expect(parse("push -5 -.1 - -- --force -- \u2014all x").args).to.eql({
      src: ["-5", "-.1", "-", "--force", "--", "\u2014all"],
      dest: "x",
    });
  });

  const refused: [string, string, number, string][] = [
    ["--port", "missing-value", 0, "--port needs a value (uint16)"],
    ["--name --all", "missing-value", 0, "write --name=--all"],
    ["--name -ac", "missing-value", 0, "write --name=-ac"],
    ["--name --port=1", "missing-value", 0, "needs a value"],
    ["--name --", "missing-value", 0, "needs a value"],
    ["--at 1 -a", "missing-value", 0, "needs 2 values"],
    ["-a --port 70000", "out-of-range", 2, '--port: "70000" is out of range for uint16'],
    ["-port", "unknown-flag", 0, 'did you mean "--port"?'],
    ["--level inof", "invalid-value", 1, 'did you mean "info"?'],
    ["--all=yes", "invalid-value", 0, 'write "true"'],
    ["--no-color=true", "unexpected-value", 0, "takes no value"],
    ["--all false", "unknown-command", 1, "write --all=false"],
    ["remote add 1 --all false", "too-many-arguments", 4, "write --all=false"],
    ["--prot 80", "unknown-flag", 0, 'did you mean "--port"?'],
    ["remote add --prot 80 1", "unknown-flag", 2, 'did you mean "--port"?'],
    ["--no-port", "unknown-flag", 0, "unknown flag"],
    ["-P", "unknown-flag", 0, 'did you mean "-p"?'],
    ["-ax", "unknown-flag", 0, 'unknown flag "-x" in "-ax"'],
    ["--force push a b", "unknown-flag", 0, 'belongs to the command "push"'],
    ["--constructor", "unknown-flag", 0, 'unknown flag "--constructor"'],
    ["--__proto__=1", "unknown-flag", 0, 'unknown flag "--__proto__"'],
    ["psuh a b", "unknown-command", 0, 'did you mean "push"?'],
    ["constructor", "unknown-command", 0, "the commands are push, p, remote"],
    ["\u2014all", "typographic-dash", 0, 'type "--all"'],
    ["\u2014port 80", "typographic-dash", 0, 'type "--port"'],
    ["push a b \u2013a", "typographic-dash", 3, 'type "-a"'],
    ["-\u2013all", "typographic-dash", 0, 'type "--all"'],
    ["remote -a add x", "invalid-value", 3, "argument 1 (n)"],
    ["push a -a", "too-few-arguments", 3, "missing <dest:string>"],
  ];
  for (const [line, code, index, advice] of refused) {
    it(`refuses ${line}`, () => {
      const { issues } = failureOf(() => parse(line));
      expect(issues).to.have.length(1);
      expect(issues[0]).to.include({ code, index });
      expect(issues[0]!.message).to.include(advice);
    });
  }

  it("does not take a flag with a typographic dash as another flag's value", () => {
    expect(codesOf(() => parse("--name \u2014all"))).to.eql(["missing-value", "typographic-dash"]);
    expect(parse("--name \u2014Anonymous").flags.name).to.equal("\u2014Anonymous");
  });

  describe("an argument that starts with a typographic dash", () => {
    const cli = command({
      flags: {
        output: { type: "s", short: "o" },
        cpp: { type: "b", names: ["--c++"] },
        by: { type: "s", bare: true },
        tags: { type: "[]..s", takes: "many" },
      },
      args: "[]..s",
    });

    for (const text of ["—Mark Twain", "–Mark Twain", "—Yes!", "—Dr.", "—Molière", "—or so, x=1"]) {
      it(`is a value if it is prose, as ${text} is`, () => {
        expect(cli.parse([text]).args).to.eql([[text]]);
        expect(cli.parse(["--by", text]).flags.by).to.equal(text);
        expect(cli.parse(["--tags", "a", text]).flags.tags).to.eql(["a", text]);
      });
    }

    for (const text of ["—outptu", "—log.level", "—output=a b", "—c++", "–o/tmp/a b"]) {
      it(`is refused if it could be a flag, as ${text} could`, () => {
        expect(codesOf(() => cli.parse([text]))).to.eql(["typographic-dash"]);
      });
    }
  });

  it("reports all issues at once", () => {
    const result = ship.safeParse(words("push --wat -p x a"));
    expect(!result.ok && result.issues.map(({ code }) => code)).to.eql([
      "unknown-flag",
      "invalid-value",
      "too-few-arguments",
    ]);
  });

  it("prefers a flag named noProxy to the negation of proxy, whichever is declared first", () => {
    for (const flags of [
      { proxy: "b", noProxy: "s" },
      { noProxy: "s", proxy: "b" },
    ] as const) {
      expect(command({ flags }).parse(words("--proxy --no-proxy host")).flags).to.eql({
        proxy: true,
        noProxy: "host",
      });
    }
  });

  it("derives a kebab-case name from a key, and a short name from a one-letter key", () => {
    const cli = command({ flags: { useHTTPProxy: "b", ip4Only: "b", V: "b" } });
    expect(Object.values(cli.parse(words("--use-http-proxy --ip4-only -V")).flags)).to.eql([
      true,
      true,
      true,
    ]);
  });

  it("splits a value only at a declared separator, and checks the length of a list", () => {
    const cli = command({ flags: { x: "[]2..3s", y: { type: "[]2*i", separator: "x" } } });
    expect(cli.parse(words("-x a,b -x c -y 3x4")).flags).to.eql({
      x: ["a,b", "c"],
      y: [{ value: 3 }, { value: 4 }],
    });
    expect(() => cli.parse(words("-x a"))).to.throw("error: -x: expected 2 to 3 values, got 1");
    expect(() => cli.parse(words("-y 1x2x3"))).to.throw("error: -y: expected 2 values, got 3");
  });
});

describe("a flag that is typed before its subcommand", () => {
  const cli = command({
    commands: { add: { flags: { tag: "s" } }, list: { flags: { tag: "s" } }, drop: {} },
  });
  const messageFor = (argv: string[]) => (cli.safeParse(argv) as any).issues[0].message;

  it("is attributed to the typed subcommand, if several have it", () => {
    expect(messageFor(["--tag", "a", "list"])).to.include('so put it after "list"');
  });

  it("is attributed to the first subcommand that has it, if the typed one does not", () => {
    expect(messageFor(["--tag", "a", "drop"])).to.include('the command "add", not to "drop"');
  });
});
