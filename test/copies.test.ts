import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect } from "chai";
import { Linter } from "eslint";
import { root, temporaryFolder } from "./support/processes";

/** Every export of one build. The tested Node versions can `require` an ES module. */
function loadCopy(extension: string) {
  const entries = ["strconv", "extras", "files", "manual", "flag", "index"];
  return Object.assign(
    {},
    ...entries.map((entry) => module.require(join(root, `dist/${entry}.${extension}`))),
  );
}

function thrownBy(work: () => unknown): any {
  try {
    work();
  } catch (error) {
    return error;
  }
  return expect.fail("expected an error");
}

const INSTANCES: Record<string, (copy: any) => unknown> = {
  ArgumentError: (copy) => thrownBy(() => copy.parse("i", ["x"])),
  FormatError: (copy) => thrownBy(() => copy.compile("3i")),
  UsageError: (copy) => new copy.UsageError("no"),
  NumError: (copy) => thrownBy(() => copy.parseInt("x", 10, 8)),
  FlagSet: (copy) => new copy.FlagSet(),
};

for (const [ownFormat, otherFormat] of [
  ["mjs", "cjs"],
  ["cjs", "mjs"],
] as const) {
  describe(`the .${ownFormat} build, given objects from the .${otherFormat} build`, () => {
    const [own, other] = [loadCopy(ownFormat), loadCopy(otherFormat)];

    it("has a case here for every exported class", () => {
      const classes = Object.keys(own).filter((name) =>
        /^class\b/.test(inspect(own[name]).slice(1)),
      );
      expect(classes).to.have.members(Object.keys(INSTANCES));
    });

    for (const [name, create] of Object.entries(INSTANCES)) {
      it(`recognizes ${name}, and nothing else as one`, () => {
        expect(own[name]).not.to.equal(other[name]);
        const matches = Object.keys(INSTANCES).filter((type) => create(other) instanceof own[type]);
        expect(matches).to.eql([name]);
        for (const value of [null, undefined, 1, "", { name }, new Error(), Object.create(null)]) {
          expect(value instanceof own[name]).to.equal(false);
        }
        expect(own[name].prototype instanceof own[name]).to.equal(false);
      });
    }

    it("keeps instanceof exact for subclasses", () => {
      class Missing extends other.UsageError {}
      class Denied extends own.UsageError {}
      expect(new Missing()).to.be.instanceOf(own.UsageError).and.instanceOf(Missing);
      expect(new Missing()).not.to.be.instanceOf(Denied);
      expect(new other.UsageError()).not.to.be.instanceOf(Missing);
    });

    it("prints a UsageError as an invalid command line", async () => {
      let printed = "";
      const handler = () => {
        throw new other.UsageError("too late");
      };
      const stderr = { write: (text: string) => (printed += text) };
      expect(await own.command({ name: "x" }).run({ "": handler }, [], { stderr })).to.equal(2);
      expect(printed).to.match(/^error: too late\n/);
    });

    it("masks a secret in an ArgumentError, and leaves no trace on the issue", () => {
      const argv = ["--token", "hunter2", "--port", "x"];
      const { issues } = other
        .command({ flags: { token: { type: "s", secret: true }, port: "i" } })
        .safeParse(argv);
      expect(new own.ArgumentError(issues, argv).message)
        .to.include("--port x")
        .and.not.include("hunter2");
      expect(Reflect.ownKeys(issues[0])).to.eql(Object.keys(issues[0]));
      expect(inspect(issues, { showHidden: true })).not.to.include("--token");
    });

    it("shares errHelp and commandLine", () => {
      const flags = new other.FlagSet();
      flags.setOutput({ write() {} });
      expect(thrownBy(() => flags.parse(["-h"]))).to.equal(own.errHelp);
      expect(own.commandLine).to.equal(other.commandLine);
    });

    /** A program that has its types from `copy`. */
    const definitionWith = (copy: any) => ({
      name: "x",
      types: copy.extras.with(copy.path, copy.json, copy.oneOf("lvl", ["low", "high"])),
      flags: {
        config: "s",
        wait: "dur(1s..1m)=2s",
        out: "path",
        data: "json",
        level: "lvl",
        size: "ui8(1..9)",
        ratio: "f32(0.5|1)",
        mode: "s(a|b)=a",
        tag: { type: "[]..s", separator: "," },
      },
      commands: { push: copy.subcommand({ args: "n:i", flags: copy.defineFlags({ force: "b" }) }) },
    });

    it("gives the same results and messages with its types and config files", () => {
      const file = join(temporaryFolder(), "x.json");
      const outcomeWith = (copy: any) =>
        own.command(definitionWith(copy)).safeParse(["--config", file, "push", "1"], {
          config: copy.configFiles({ flag: "config" }),
        });
      for (const [text, ok] of [
        ['{"wait": "3s", "out": "a", "data": {"a": [1]}, "level": "low", "size": 3}', true],
        ['{"tag": ["a"], "ratio": 0.5, "push": {"force": true}}', true],
        ['{"wait": "3h", "level": "lo", "size": 10, "ratio": 2, "mode": "c"}', false],
        ['{"wiat": 1}', false],
        ['{"wait": ', false],
      ] as const) {
        writeFileSync(file, text);
        expect(outcomeWith(other), text).to.eql(outcomeWith(own)).and.include({ ok });
      }
    });

    it("writes the same manual and schema for a command", () => {
      for (const write of [own.manPage, own.markdown, own.configSchema]) {
        const [expected, actual] = [own, other].map((copy) =>
          write(copy.command(definitionWith(copy))),
        );
        expect(actual).to.eql(expected);
      }
    });
  });
}

describe("the ESLint plugin", () => {
  it("is one object under import and require", () => {
    expect(module.require(join(root, "dist/eslint.mjs")).default).to.equal(
      module.require(join(root, "dist/eslint.cjs")),
    );
  });

  it("takes its types from the ES module build", () => {
    const config = [
      module.require(join(root, "dist/eslint.cjs")).configs.recommended,
      { settings: { argform: { types: loadCopy("mjs").extras } } },
    ];
    const lint = (format: string) =>
      new Linter().verify(`require("argform").parse("${format}", [], options);`, config);
    expect(lint("dur(1s..2s)")).to.eql([]);
    expect(lint("dur(2s..1s)")[0]!.message).to.include("1s..2s");
  });
});
