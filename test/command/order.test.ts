import { expect } from "chai";
import { command } from "../../src";
import { codesOf } from "../support/outcomes";
import { words } from "./ship";

const cli: any = command({
  name: "x",
  uses: true,
  flags: {
    level: "s(info|error)=info",
    color: { type: "b", default: null },
    quiet: { short: "q", sets: { level: "error", color: false }, deprecated: "use --level" },
    auto: { sets: { color: null } },
    include: "[]..s",
    exclude: "[]..s",
    v: { type: "i", count: true },
    json: "b",
  },
  exclusive: [["json", "level"]],
  args: "[]..s",
  commands: { sub: { args: "i" }, plain: { uses: false } },
} as object);

describe("a shorthand, which is a flag with the sets option", () => {
  it("acts as the flags that it sets at its position, and has no key in the result", () => {
    expect(cli.parse(words("--color -q --level info")).flags)
      .to.include({ level: "info", color: false })
      .and.not.have.property("quiet");
    expect(cli.parse(words("-q --auto")).flags).to.include({ level: "error", color: null });
    expect(cli.origins(["-q"]).level).to.equal("argv");
  });

  it("takes no value, has no negation, and is not read from a config", () => {
    expect(["--quiet=1", "--no-quiet"].flatMap((arg) => codesOf(() => cli.parse([arg])))).to.eql([
      "unexpected-value",
      "unknown-flag",
    ]);
    expect(cli.parse([], { config: { quiet: true } }).flags.level).to.equal("info");
  });

  it("is named in messages, warnings and help", async () => {
    expect(() => cli.parse(words("--json -q"))).to.throw("--quiet cannot be used with --json");
    let printed = "";
    await cli.run({ ""() {}, sub() {}, plain() {} }, ["-qq"], {
      stderr: { write: (text: string) => (printed += text) },
    });
    expect(printed).to.equal("warning: --quiet is deprecated: use --level\n");
    expect(cli.help("", { width: 200 })).to.match(
      /-q, --quiet +\(.*sets --level to error, --color to false\)/,
    );
  });

  const refused: [object, string][] = [
    [{ type: "b", sets: { level: 1 } }, "remove type"],
    [{ sets: { levle: 1 } }, 'did you mean "level"?'],
    [{ sets: { level: "x" } }, 'the value for "level", "x", is not a valid int'],
    [{ sets: { q: true } }, "write what that sets"],
    [{ sets: {}, env: "Q" }, 'unknown option "env"'],
  ];
  for (const [q, message] of refused) {
    it(`throws: ${message}`, () => {
      expect(() => command({ flags: { level: "i", q } } as object)).to.throw(TypeError, message);
    });
  }
});

describe("the uses option", () => {
  it("lists argv in order, with the value that each occurrence alone would give", () => {
    expect(cli.parse(words("--include a x -vq --exclude b -v -- -y")).uses).to.eql([
      { flag: "include", value: ["a"] },
      { flag: null, word: "x" },
      { flag: "v", value: 1 },
      { flag: "level", value: "error" },
      { flag: "color", value: false },
      { flag: "exclude", value: ["b"] },
      { flag: "v", value: 1 },
      { flag: null, word: "-y" },
    ]);
  });

  it("is inherited, unless a child says otherwise", () => {
    expect(cli.parse(words("sub 0x10")).uses).to.eql([{ flag: null, word: "0x10" }]);
    expect(cli.parse(["plain"])).not.to.have.property("uses");
  });

  it("keeps its order in stringify, where it agrees with the rest of the result", () => {
    const result = cli.parse(words("--include a x --exclude b -q --auto --include c y"));
    expect(cli.stringify(result)).to.eql(
      words("--include=a x --exclude=b --quiet --auto --include=c -- y"),
    );
    const changed = { ...result, flags: { ...result.flags, exclude: ["z"] }, args: [["w"]] };
    expect(cli.stringify(changed)).to.eql(
      words("--include=a --quiet --auto --include=c --exclude=z -- w"),
    );
  });
});
