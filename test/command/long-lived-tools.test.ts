import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { command } from "../../src";
import { configFiles } from "../../src/files";
import { configSchema, manPage, markdown } from "../../src/manual";
import { extras } from "../../src/types/extras";
import { temporaryFolder } from "../support/processes";

/** Runs a program whose commands all do nothing, and returns what it prints on stderr. */
async function stderrOf(cli: any, argv: string[], sources: object = {}) {
  let stderr = "";
  const handlers = Object.fromEntries(
    ["", ...cli.describe().commands.map(({ path }: any) => path)].map((path) => [path, () => {}]),
  );
  const output = { stderr: { write: (text: string) => (stderr += text) } };
  await cli.run(handlers, argv, { env: {}, ...sources, ...output });
  return stderr;
}

/** A config that reads a new YAML file, which messages show as a.yaml after `withoutFolder`. */
function yamlConfig(text: string) {
  const path = join(temporaryFolder(), "a.yaml");
  writeFileSync(path, text);
  return configFiles({ search: [path] });
}

const withoutFolder = (text: string) => text.replace(/\S*a\.yaml/g, "a.yaml");

describe("a deprecation warning", () => {
  const cli = command({ flags: { old: { type: "b", env: "OLD", deprecated: "drop it" } } });

  it("names the source of the value", async () => {
    const warnings = [
      await stderrOf(cli, ["--old"]),
      await stderrOf(cli, [], { env: { OLD: "1" } }),
      await stderrOf(cli, [], { config: { old: true } }),
      await stderrOf(cli, [], { config: yamlConfig("old: true") }),
    ];
    expect(warnings.map(withoutFolder)).to.eql([
      "warning: --old is deprecated: drop it\n",
      "warning: --old (from the environment variable OLD) is deprecated: drop it\n",
      'warning: --old (from the config key "old") is deprecated: drop it\n',
      "warning: a.yaml:1:6: --old is deprecated: drop it\n",
    ]);
  });
});

describe("a date in help", () => {
  it("says that it is read as UTC, for a flag and for an argument", () => {
    const cli = command({ types: extras, flags: { since: "date(2020-01-01..)" }, args: "to:date" });
    for (const text of [cli.help(undefined, { width: 200 }), markdown(cli)]) {
      expect(text.match(/UTC unless a zone is given/g)).to.have.length(2);
    }
  });
});

describe("defaultHelp", () => {
  const cli = command({
    flags: {
      cache: { type: "s", default: "/home/builder/.cache", defaultHelp: "~/.cache" },
      jobs: { type: "ui", defaultHelp: "the number of CPUs" },
      color: { type: "b", default: true, defaultHelp: "on for a terminal" },
    },
  });

  it("replaces the default in help, the manual and describe(), but not in the result", () => {
    for (const text of [cli.help(), manPage(cli), markdown(cli), JSON.stringify(cli.describe())]) {
      expect(text).to.include("default: the number of CPUs").and.not.include("builder");
    }
    expect(cli.help()).to.match(/--color, --no-color +\(default: on for a terminal\)/);
    expect(cli.describe().flags[0]!.default).to.equal("~/.cache");
    expect(cli.parse([]).flags).to.eql({
      cache: "/home/builder/.cache",
      jobs: undefined,
      color: true,
    });
  });

  it("makes generated files the same whatever the default is on this machine", () => {
    const generate = (cache: string, color: boolean) => {
      const flags = {
        cache: { type: "s", default: cache, defaultHelp: "~/.cache" },
        color: { type: "b", default: color, defaultHelp: "on for a terminal" },
      } as const;
      const tool = command({ name: "tool", flags });
      return [tool.help(), markdown(tool), tool.describe(), configSchema(tool)];
    };
    expect(generate("/home/a", true)).to.eql(generate("/home/b", false));
    expect(JSON.stringify(configSchema(cli))).to.include('"description":"Default: ~/.cache"');
  });
});

describe("usage", () => {
  const cli = command({
    name: "tool",
    commands: { cp: { args: "[]2..s", usage: "[OPTION]... SOURCE DEST\n-t DIR SOURCE..." } },
  });
  const lines = ["tool cp [OPTION]... SOURCE DEST", "tool cp -t DIR SOURCE..."];

  it("replaces the text after the command's name in help, errors and the manual", async () => {
    let stderr = "";
    await cli.run({ cp() {} }, ["cp"], { stderr: { write: (text) => (stderr += text) } });
    for (const text of [cli.help("cp"), stderr]) {
      expect(text).to.include(`Usage: ${lines[0]}\n       ${lines[1]}\n`);
    }
    expect(markdown(cli)).to.include(lines.join("\n"));
    expect(cli.describe().commands[0]!.usage).to.eql(lines);
    expect(cli.describe().usage).to.eql(["tool [flags] <command>"]);
  });
});

describe("ignoreEmptyEnv", () => {
  const flags = {
    token: { type: "s", required: true },
    tag: { type: "[]..s", separator: ",", default: ["a"] },
  } as const;
  const env = { CI_TOKEN: "", CI_TAG: "" };

  it("makes an empty variable count as unset for every type, in subcommands too", () => {
    const cli = command({ envPrefix: "CI", ignoreEmptyEnv: true, commands: { push: { flags } } });
    expect(() => cli.parse(["push"], { env })).to.throw("--token <string> is required");
    const result = cli.parse(["push"], { env, config: { token: "t" } });
    expect(result.flags).to.eql({ token: "t", tag: ["a"] });
    expect(cli.parse(cli.stringify(result, { env }), { env })).to.eql(result);
  });

  it("is off by default", () => {
    const cli = command({ envPrefix: "CI", flags });
    expect(cli.parse([], { env }).flags).to.eql({ token: "", tag: [] });
  });
});

describe("standardFlags.describe", () => {
  const commands = {
    push: { args: "dest:s", flags: { token: { type: "s", required: true } } },
  } as const;
  const cli = command({ name: "ship", standardFlags: { describe: ["--help-json"] }, commands });

  async function run(...argv: string[]) {
    let stdout = "";
    const output = {
      stdout: { write: (text: string) => (stdout += text) },
      stderr: { write() {} },
    };
    const config = () => expect.fail("the config was read");
    return { status: await cli.run({ push() {} }, argv, { ...output, config }), stdout };
  }

  it("prints the named command as JSON, even if required values are missing", async () => {
    const [root, push] = [await run("--help-json"), await run("push", "--help-json")];
    expect([root.status, JSON.parse(root.stdout)]).to.eql([0, cli.describe()]);
    expect([push.status, JSON.parse(push.stdout)]).to.eql([0, cli.describe().commands[0]]);
    expect(cli.help()).to.match(/--help-json +Describe this command as JSON/);
  });

  it("does not describe another command in place of an unknown one", async () => {
    expect(await run("--help-json", "psuh")).to.eql({ status: 2, stdout: "" });
  });

  it("is off by default", () => {
    expect(() => command({ commands }).parse(["--describe"])).to.throw("unknown flag");
  });
});

describe("formerly on a flag", () => {
  const cli = command({
    name: "ship",
    flags: {
      outDir: { type: "s", env: "SHIP_OUT", formerly: ["--dest-dir", "-d", "$SHIP_DEST"] },
      color: { type: "b", default: true, formerly: ["--colour"] },
      tag: { type: "[]..s", formerly: ["--label"] },
      port: { type: "ui16", formerly: ["$PORT"] },
      token: { type: "s", secret: true, formerly: ["--key"] },
      quiet: { sets: { color: false }, formerly: ["--silent"] },
    },
    commands: { push: {} },
  });
  const renamed = (text: string) => `warning: ${text}\n`;

  for (const [argv, sources, flags, warning] of [
    ["--dest-dir a", {}, { outDir: "a" }, "--dest-dir has been renamed to --out-dir"],
    ["push -da", {}, { outDir: "a" }, "-d has been renamed to --out-dir"],
    ["--no-colour", {}, { color: false }, "--no-colour has been renamed to --no-color"],
    ["--silent", {}, { color: false }, "--silent has been renamed to --quiet"],
    ["--label a --tag b", {}, { tag: ["a", "b"] }, "--label has been renamed to --tag"],
    [
      "--out-dir a --dest-dir b",
      {},
      { outDir: "a" },
      "--dest-dir has been renamed to --out-dir; it is ignored, because both are given",
    ],
    ["-d a", { env: { SHIP_OUT: "b" } }, { outDir: "a" }, "-d has been renamed to --out-dir"],
    [
      "",
      { env: { SHIP_DEST: "a" }, config: { outDir: "b" } },
      { outDir: "a" },
      "the environment variable SHIP_DEST has been renamed to SHIP_OUT",
    ],
    [
      "",
      { env: { PORT: "1" } },
      { port: 1 },
      "the environment variable PORT has been replaced by --port",
    ],
    ["", { env: { SHIP_DEST: "b", SHIP_OUT: "a" } }, { outDir: "a" }, ""],
    [
      "",
      { config: { destDir: "a" } },
      { outDir: "a" },
      'the config key "destDir" has been renamed to "outDir"',
    ],
    ["", { config: { "dest-dir": "b", out_dir: "a" } }, { outDir: "a" }, ""],
  ] as const) {
    it(`reads "${argv}" with ${JSON.stringify(sources)}`, async () => {
      const args = argv.split(" ").filter(Boolean);
      expect(cli.parse(args, { env: {}, ...sources }).flags).to.deep.include(flags);
      expect(await stderrOf(cli, args, sources)).to.equal(warning && renamed(warning));
    });
  }

  it("hides old names from help, the manual, describe(), suggestions, completion and stringify", () => {
    const messageFor = (...argv: string[]) => {
      const outcome = cli.safeParse(argv);
      return outcome.ok ? "" : outcome.issues[0]!.message;
    };
    const completion = messageFor("--complete-line", "bash/2", "ship --", ":--");
    expect(completion).to.include("--out-dir");
    const written = cli.stringify(cli.parse(["--dest-dir=a", "--no-colour"]), { env: {} });
    expect(written).to.eql(["--out-dir=a", "--color=false"]);
    const pages = [cli.help(), manPage(cli), markdown(cli)];
    for (const text of [...pages, JSON.stringify(cli.describe()), completion]) {
      expect(text).not.to.match(/dest|DEST|colour|label|silent|PORT/);
    }
    expect(messageFor("--labl")).to.equal('unknown flag "--labl"');
  });

  it("names the old variable in an error, and masks a secret under its old name", () => {
    expect(() => cli.parse([], { env: { PORT: "x" } })).to.throw("variable PORT");
    for (const argv of [
      ["--key", "hunter2", "--token", "a", "--what"],
      ["psuh", "--key", "hunter2"],
    ]) {
      expect(() => cli.parse(argv)).to.throw(/^(?![^]*hunter2)[^]*\*\*\*/);
    }
  });

  it("does not list an old name as a match of an ambiguous abbreviation", () => {
    const flags = { debug: "b", delay: "i", out: { type: "s", formerly: ["--dest"] } } as const;
    const getopt = command({ syntax: "getopt", flags });
    expect(() => getopt.parse(["--de"])).to.throw(/it matches --debug, --delay$/m);
    expect(getopt.parse(["--des", "a"]).flags.out).to.equal("a");
  });

  it("shows the value after another command's old name, unless that flag is a secret", () => {
    const flags = {
      out: { type: "s", formerly: ["--dest"] },
      token: { type: "s", secret: true, formerly: ["--key"] },
    } as const;
    const nested = command({ commands: { push: { flags }, status: {} } });
    expect(() => nested.parse(["status", "--dest", "a", "--key", "hunter2"])).to.throw(
      /^(?![^]*hunter2)[^]*--dest a --key \*\*\*/,
    );
  });

  it("makes stringify write a default that an old variable could replace", () => {
    const server = command({ flags: { port: { type: "ui16=80", formerly: ["$PORT"] } } });
    expect(server.stringify(server.parse([], { env: {} }), { env: {} })).to.eql(["--port=80"]);
  });

  it("may not repeat a name that is in use", () => {
    const define = (flags: object) => () => command({ flags } as object);
    expect(define({ a: { type: "s", formerly: ["--dest"] }, dest: "s" })).to.throw(
      "are both --dest",
    );
    expect(define({ dest: { type: "s", formerly: ["--dest"] } })).to.throw("has --dest twice");
  });
});

describe("formerly on a command", () => {
  const cli = command({
    name: "ship",
    defaultCommand: "status",
    commands: {
      push: { formerly: ["upload"], flags: { force: "b" } },
      status: { flags: { all: "b" } },
    },
  });

  it("still runs the command, with a warning", async () => {
    expect(cli.parse(["upload", "--force"])).to.eql(cli.parse(["push", "--force"]));
    expect(await stderrOf(cli, ["upload"])).to.equal(
      'warning: the command "upload" has been renamed to "push"\n',
    );
    expect(await stderrOf(cli, ["push"])).to.equal("");
  });

  it("hides the old name from help, describe() and suggestions", async () => {
    for (const text of [
      cli.help(),
      JSON.stringify(cli.describe()),
      await stderrOf(cli, ["uplod"]),
      await stderrOf(cli, ["help", "uplod"]),
    ]) {
      expect(text).to.include("push").and.not.include("upload");
    }
  });

  it("is not offered by completion, which still works after the old name", () => {
    const complete = (line: string, current: string) => {
      const outcome = cli.safeParse(["--complete-line", "bash/2", line, `:${current}`]);
      return outcome.ok ? "" : outcome.issues[0]!.message;
    };
    expect(complete("ship ", "")).to.include("push").and.not.include("upload");
    expect(complete("ship help ", "")).to.include("push").and.not.include("upload");
    expect(complete("ship upload --f", "--f")).to.include("--force");
  });

  it("is not in the manual, and is not written by stringify", () => {
    for (const text of [manPage(cli), markdown(cli)])
      expect(text).to.include("push").and.not.include("upload");
    expect(cli.stringify(cli.parse(["upload", "--force"]))).to.eql(["push", "--force"]);
  });

  it("may not be the name of another command", () => {
    expect(() => command({ commands: { a: { formerly: ["b"] }, b: {} } })).to.throw(
      'two commands are called "b"',
    );
  });
});

describe("--show-config", () => {
  it("shows a Windows path as it was typed", () => {
    const cli = command({ standardFlags: { showConfig: ["--show"] }, flags: { out: "s" } });
    expect(() => cli.parse(["--show", "--out", "C:\\my dir"])).to.throw('"C:\\my dir"');
  });
});
