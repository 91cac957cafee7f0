import { expect } from "chai";
import { ArgumentError, command, parse } from "../../src";
import { configFiles } from "../../src/files";
import { extras } from "../../src/types/extras";
import { inTree } from "../files/tree";
import { failureOf } from "../support/outcomes";

const cli = command({
  name: "bak",
  types: extras,
  standardFlags: { showConfig: ["--show-config"] },
  flags: { config: "s" },
  commands: {
    save: { flags: { repo: { type: "s", required: true, env: "REPO" }, tag: "s" } },
    prune: { flags: { keep: "dur=7d", force: "b", port: "i", tags: "b" } },
    list: { args: "n:i=5", flags: { port: "i" } },
    pick: { flags: { first: "b", last: "b" }, atLeastOne: [["first", "last"]] },
  },
});

/** The error for a command line. With `files`, the program looks for a config file. */
function errorFor(line: string, files?: Record<string, string>) {
  const names = ["a.json", "a.yaml", "a.toml"];
  const config = files && configFiles({ flag: "config", search: names });
  const tree = Object.entries(files ?? {}).map(([name, text]) => [`home/work/src/${name}`, text]);
  return inTree(Object.fromEntries(tree), () =>
    failureOf(() => cli.parse(line.split(" "), { env: {}, config })),
  );
}

const printed = (...input: Parameters<typeof errorFor>) =>
  errorFor(...input).message.match(/(?<=^error: ).*/gm);

describe("an issue that follows from another one", () => {
  const rows: [string, Record<string, string> | undefined, string][] = [
    [
      "--repo r save",
      undefined,
      'the flag "--repo" belongs to the command "save", so put it after "save"',
    ],
    ["save --rpo r", undefined, 'unknown flag "--rpo"; did you mean "--repo"?'],
    ["pick --lsat", undefined, 'unknown flag "--lsat"; did you mean "--last"?'],
    ["list --zzz x", undefined, 'unknown flag "--zzz"; if it is a value, put it after "--"'],
    ["save --config b.json", {}, "b.json: cannot read this config file: it does not exist"],
    ["save", { "a.json": '{"rpo":1}' }, 'a.json:1:2: unknown key "rpo"; did you mean "repo"?'],
    ["save", { "a.json": '{"repo":[]}' }, "a.json:1:9: --repo: expected one value, got a list"],
  ];
  for (const [line, files, message] of rows) {
    it(`is in issues, but is not printed after: ${message}`, () => {
      expect(printed(line, files)).to.eql([message]);
      expect(errorFor(line, files).issues).to.have.length(2);
    });
  }

  it("is printed if the other error is about something else", () => {
    expect(printed("save --zzz")).to.eql([
      'unknown flag "--zzz"',
      "--repo <string> is required; give it, or set REPO",
    ]);
  });

  it("is printed by an ArgumentError that lacks the other issue", () => {
    const result = cli.safeParse(["save", "--rpo"], { env: {} });
    const issues = result.ok ? [] : result.issues.slice(1);
    expect(new ArgumentError(issues).message).to.include("--repo <string> is required");
  });
});

describe("the message for a flag of another command", () => {
  const messages = {
    "list --force": 'the flag "--force" belongs to the command "prune", not to "list"',
    "--force list": 'the flag "--force" belongs to the command "prune", not to "list"',
    "prune --tag":
      'the flag "--tag" belongs to the command "save", not to "prune"; did you mean "--tags"?',
  };
  for (const [line, message] of Object.entries(messages))
    it(`names that command for ${line}`, () => expect(printed(line)).to.eql([message]));

  it("does not reveal a hidden default command", () => {
    const old = { hidden: true, commands: { sync: { flags: { all: "b" } } } } as const;
    const tool = command({ defaultCommand: "old", commands: { old } });
    const { issues } = failureOf(() => tool.parse(["--all"]));
    expect(issues[0]!.message).to.equal('unknown flag "--all"');
  });

  it("does not name a command that would reject the flag too", () => {
    expect(printed("list --no-port")![0]).to.match(/^unknown flag "--no-port"/);
  });
});

describe("a mistyped command, if the default command takes no arguments", () => {
  const site = command({ defaultCommand: "dev", commands: { dev: {}, build: {} } });
  const issuesFor = (...argv: string[]) => failureOf(() => site.parse(argv)).issues;

  it("is called an unknown command, and keeps the code too-many-arguments", () => {
    expect(issuesFor("biuld", "x")).to.eql([
      {
        code: "too-many-arguments",
        message: 'unknown command "biuld"; did you mean "build"?',
        index: 0,
      },
    ]);
    expect(issuesFor("x")[0]!.message).to.equal('unknown command "x"; the commands are dev, build');
  });

  it("is only left over after -- or after a command's name", () => {
    for (const first of ["--", "dev"])
      expect(issuesFor(first, "x")[0]!.message).to.match(/^expected no arguments/);
  });
});

describe("advice in a message", () => {
  it("names the config key of a required flag if the program looks for a config file", () => {
    expect(printed("save", {})).to.eql([
      '--repo <string> is required; give it, or set REPO, or set "repo" in a config file',
    ]);
  });

  it("suggests quotes around a list only for YAML's brackets", () => {
    const suggestsQuotes = (name: string, text: string) =>
      errorFor("save", { [name]: text }).message.includes("put quotes around");
    expect(suggestsQuotes("a.yaml", "repo: [a]")).to.equal(true);
    expect(suggestsQuotes("a.yaml", "repo:\n  - a")).to.equal(false);
    expect(suggestsQuotes("a.toml", "repo = ['a']")).to.equal(false);
  });

  for (const [format, text, ending] of [
    ["i(1..8)", "x", "(1 to 8): write a whole number"],
    ["i8", "1,500", "(-128 to 127): write one whole number, with no comma"],
    ["f(0..1)", "x", "(0 to 1): write a number"],
    ["f", "x", "not a valid float64: write a number"],
    ["dur(1h..2h)", "7", "it needs a unit, such as s, m, h or d"],
    ["dur(1s..2s)", "x", "and no spaces"],
    ["size(1MB..2MB)", "x", "a number with a unit such as kB, MB or GiB"],
    ["date(2030-01-01..)", "x", "write YYYY-MM-DD, or YYYY-MM-DDThh:mm:ssZ with a time"],
  ] as [string, string, string][]) {
    it(`has no example that ${format} would reject, for ${text}`, () => {
      const { message } = failureOf(() => parse(format, [text], { types: extras })).issues[0]!;
      expect(message.slice(-ending.length)).to.equal(ending);
    });
  }

  it("explains *** below the errors, only if they hide a value", async () => {
    const stderrOf = async (...argv: string[]) => {
      let text = "";
      await command({}).run({ ""() {} }, argv, { stderr: { write: (part) => (text += part) } });
      return text;
    };
    expect(await stderrOf("--key", "k")).to.include(
      "^\nnote: *** replaces text that you typed, in case that text is a secret\n\nUsage",
    );
    expect(await stderrOf("--key")).not.to.include("note:");
    expect(await stderrOf("***")).not.to.include("note:");
  });
});

describe("a number in the table of --show-config", () => {
  it("is shown as it was written, if that is shorter", () => {
    expect(errorFor("prune --show-config").message).to.match(/--keep +7d +default/);
    const { message } = errorFor("prune --show-config --port 0x50", { "a.yaml": "keep: 90m" });
    expect(message)
      .to.match(/--keep +90m +a.yaml:1/)
      .and.match(/--port +80 +argv/);
  });
});
