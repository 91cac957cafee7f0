import { expect } from "chai";
import { command } from "../../src";
import { displayWidth } from "../../src/text/display-width";
import { codesOf, failureOf } from "../support/outcomes";
import { script, spawn } from "../support/processes";
import { ship, words } from "./ship";

describe("help", () => {
  it("shows arguments, types, choices, defaults and variables", () => {
    expect(ship.help("push")).to.equal(`Usage: ship push [flags] <src:string>... <dest:string>

Copy files.

Arguments:
  <src:string>...  What to copy.
  <dest:string>    Where to.

Flags:
      --force

Global flags:
  -p, --port <uint16>       Port to use. (default: 8080; env: SHIP_PORT)
      --name <string>
  -r, --ratio <float64>
  -a, --all
  -c, --color, --no-color   (default: true)
      --level <debug|info>  How much to log.
      --tag <string>...     (separated by ","; default: latest; env: SHIP_TAGS)
      --at <float64>{2}     (env: SHIP_AT)
  -h, --help                Show this help.
      --version             Show the version.`);
  });

  it("shows placeholders, sections, examples and a footer", () => {
    const cli = command({
      name: "x",
      flags: {
        I: { type: "[]..s", placeholder: "dir" },
        level: { type: "s(a|b)=a", placeholder: "name" },
        jobs: { type: "i(1..8)", deprecated: "it has no effect" },
        color: {
          type: "s",
          takes: "attached",
          bare: "auto",
          placeholder: "when",
          section: "Output",
        },
        open: { type: "s", bare: true, section: "Output" },
        limit: { type: "i", keyed: true },
        cache: { type: "b", default: null },
        v: { type: "i", count: true },
      },
      args: "[]..s",
      rest: "cmd:[]..s",
      commands: { a: { section: "Rare" }, b: { deprecated: "use a" } },
      examples: [{ line: "-v a", help: "Loudly." }],
      footer: "See the manual.",
    });
    expect(cli.help()).to.equal(`Usage: x [flags] [string...] [-- [cmd:string...]]
       x [flags] <command>

Commands:
  b     (deprecated: use a)

Rare:
  a

Flags:
  -I <dir>...
      --level <name>        (one of: a, b; default: a)
      --jobs <int>          (deprecated: it has no effect; 1 to 8)
      --limit <key=int>...
      --cache, --no-cache
  -v                        (repeatable)
  -h, --help                Show this help.
      --completion <shell>  Print a completion script. (one of: bash, zsh, fish,
                            powershell, nushell)

Output:
      --color[=<when>]      (alone: auto)
      --open [string]

Examples:
  x -v a
      Loudly.

See the manual.`);
  });

  it("gives colour codes no width, and never wraps inside one or inside a URL", () => {
    const [red, url] = ["\x1b[31mabcdefghi\x1b[0m", `https://example.com/${"a".repeat(30)}`];
    const text = command({ help: `${red} ${red}\n${red.repeat(3)} ${url}` }).help("", {
      width: 20,
    });
    expect(text.split("\n")).to.include.members([`${red} ${red}`, url]);
    expect(text.split("\x1b[31m")).to.have.length(6);
  });

  it("removes the leading line break and the indentation of a template literal", () => {
    const help = `
      Copy files.

        Indented.
    `;
    const cli = command({ name: "x", commands: { push: { help } } });
    expect(cli.help()).to.include("  push  Copy files.\n");
    expect(cli.help("push")).to.include("]\n\nCopy files.\n\n  Indented.\n\nFlags:");
  });

  it("lists commands with their aliases", () => {
    expect(ship.help()).to.include("Commands:\n  push, p  Copy files.\n  remote\n");
    expect(() => ship.help("psuh" as never)).to.throw(TypeError, 'did you mean "push"?');
  });

  for (const commandLine of [
    "push -h",
    "--help push",
    "help push",
    "push -ah",
    "push --wat -p x --help",
    "push --name --help",
    "push --version -h",
  ]) {
    it(`is shown for "${commandLine}"`, () => {
      const error = failureOf(() => ship.parse(words(commandLine)));
      expect(error.issues.map(({ code }) => code)).to.eql(["help-requested"]);
      expect(error.message).to.equal(ship.help("push"));
    });
  }

  it("is shown despite an unknown command, but not for a --help after --", () => {
    expect(codesOf(() => ship.parse(words("wat -h")))).to.eql(["help-requested"]);
    expect(ship.parse(words("push -- -h --help")).args).to.eql({ src: ["-h"], dest: "--help" });
  });

  it("lets the program's own flag take the name -h", () => {
    const cli = command({ flags: { host: { type: "s", short: "h" } } });
    expect(cli.parse(words("-h x")).flags.host).to.equal("x");
    expect(cli.help()).to.match(/^ {6}--help/m);
    expect(codesOf(() => cli.parse(["--version"]))).to.eql(["unknown-flag"]);
  });

  it("wraps by display width and loses nothing", () => {
    const help = `${"世界".repeat(30)} ${"👨‍👩‍👧 ❤️ 🇫🇷 ".repeat(12)}`;
    const cli = command({
      name: "x",
      help,
      flags: { 名前: { type: "s", help }, aVeryLongFlagNameThatGoesOnAndOn: { type: "s", help } },
    });
    for (const width of [20, 41, 80]) {
      const text = cli.help("", { width });
      expect(Math.max(...text.split("\n").map(displayWidth))).to.be.within(width - 1, width);
      expect(text.match(/世|👨‍👩‍👧/gu)).to.have.length(3 * 42);
    }
    expect(["世界", "👨‍👩‍👧", "❤️", "🇫🇷", "e\u0301", "ｱ"].map(displayWidth)).to.eql([4, 2, 2, 2, 1, 1]);
  });
});

describe("parseOrExit", () => {
  const program = (setup = "", help = '"Hi."') => `import { command } from "argform"; ${setup}
    console.log(command({ name: "x", version: "1.2", help: ${help}, flags: { n: { type: "i", env: "N" } } }).parseOrExit().flags.n)`;

  it("parses the process's arguments and environment, and returns the result", () => {
    expect(script(program(), ["-n5"]).stdout).to.equal("5\n");
    expect(script(program(), [], { env: { N: "6" } }).stdout).to.equal("6\n");
  });

  it("prints help and the version on stdout", () => {
    expect(script(program(), ["--version"])).to.eql({ status: 0, stdout: "1.2\n", stderr: "" });
    const { status, stdout, stderr } = script(program(), ["-h"]);
    expect([status, stderr]).to.eql([0, ""]);
    expect(stdout).to.match(/^Usage: x \[flags\]\n\nHi\./);
  });

  it("prints errors on stderr", () => {
    expect(script(program(), ["-n"])).to.eql({
      status: 2,
      stdout: "",
      stderr:
        'error: -n needs a value (int)\n  -n\n  ^^\n\nUsage: x [flags]\nRun "x --help" for more.\n',
    });
  });

  it("uses colour and the terminal's width on a terminal, and honours NO_COLOR", () => {
    const onTerminal = program("Object.assign(process.stdout, { isTTY: true, columns: 24 });");
    expect(script(onTerminal, ["-h"], { env: {} }).stdout).to.include("\x1b[1mUsage:");
    const plain = script(onTerminal, ["-h"], { env: { NO_COLOR: "1" } }).stdout;
    expect(plain).to.match(/^(?:[ -~]{0,24}\n)+$/);
  });

  it("honours FORCE_COLOR", () => {
    expect(script(program(), ["-h"], { env: { FORCE_COLOR: "1" } }).stdout).to.include("\x1b[1m");
    const onTerminal = program("process.stdout.isTTY = true;");
    expect(script(onTerminal, ["-h"], { env: { FORCE_COLOR: "0" } }).stdout).not.to.include("\x1b");
  });

  it("turns colour off for NODE_DISABLE_COLORS on a stand-in for a terminal", () => {
    const onTerminal = program("process.stdout.isTTY = true;");
    const { stdout } = script(onTerminal, ["-h"], { env: { NODE_DISABLE_COLORS: "1" } });
    expect(stdout).to.match(/^Usage: /);
  });

  it("does not mistake an argument for the program's name under node -e", () => {
    const nameless = 'import { command } from "argform"; command({}).parseOrExit()';
    expect(script(nameless, ["word", "-h"]).stdout).to.match(/^Usage: node /);
  });

  it("writes all of a long text to a slow pipe, and is quiet on a closed one", () => {
    const long = program("", '"word\\n".repeat(1e5)');
    const piped = (reader: string) =>
      spawn("sh", [
        "-c",
        `"$0" --input-type=module -e "$1" -- -h | ${reader}`,
        process.execPath,
        long,
      ]);
    expect(piped("(sleep 1; grep -c word)").stdout).to.equal("100000\n");
    expect(piped("head -n 1")).to.eql({ status: 0, stdout: "Usage: x [flags]\n", stderr: "" });
  });
});
