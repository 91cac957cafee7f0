import { homedir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { builtins, command } from "../../src";
import { configFiles, dir, file, path } from "../../src/files";
import { inTree } from "./tree";

const types = builtins.with(path, file, dir);
const FILES = { "other/a.json": '{"out": "~/from-file"}' };

describe("a ~ when the caller passes env", () => {
  let home: string;
  let env: { HOME: string };
  before(() => {
    home = inTree(FILES, (top) => join(top, "other"));
    env = { HOME: home };
  });

  it("is that HOME in flags, arguments, variables and defaults", () => {
    const cli = command({
      types,
      args: "from:file to:dir=~",
      flags: {
        out: "path",
        log: { type: "path", env: "LOG" },
        cache: "path=~/.cache",
        key: { type: "file", default: "~/a.json" },
      },
    });
    const { args, flags } = cli.parse(["~/a.json", "--out=~/x"], { env: { ...env, LOG: "~/log" } });
    expect({ ...args, ...flags }).to.eql({
      from: `${home}/a.json`,
      to: home,
      out: `${home}/x`,
      log: `${home}/log`,
      cache: `${home}/.cache`,
      key: `${home}/a.json`,
    });
  });

  it("is the home folder of the process if HOME is absent, empty or relative", () => {
    const cli = command({ types, args: "path" });
    for (const env of [{}, { HOME: "" }, { HOME: "here" }])
      expect(cli.parse(["~/x"], { env }).args).to.eql([`${homedir()}/x`]);
  });

  it("is that HOME in the config flag, in search and inside a config file", () => {
    const cli = command({ types, flags: { config: "s", out: "path" } });
    const cases = [
      [["--config=~/a.json"], { flag: "config" }],
      [[], { search: ["~/a.json"] }],
      [[], { name: "ship", search: ["~/a.json"] }],
    ] as const;
    for (const [argv, options] of cases) {
      const { flags } = inTree({}, () => cli.parse(argv, { env, config: configFiles(options) }));
      expect(flags.out, JSON.stringify(options)).to.equal(`${home}/from-file`);
    }
  });

  it("is that HOME in the flags that a completion callback gets", () => {
    const cli = command({
      name: "ship",
      types,
      flags: { out: "path", tag: { type: "s", complete: (_prefix, { out }) => [String(out)] } },
    });
    const call = ["--complete-line", "bash/2", "ship --out=~/x --tag ", ":"];
    expect(() => cli.parse(call, { env })).to.throw(`${home}/x`);
  });

  it("is that HOME in the answers to prompts, and in the flags typed before them", async () => {
    const cli = command({
      types,
      args: "from:file",
      flags: { key: { type: "file", required: true }, out: "path" },
    });
    let values: object | undefined;
    await cli.run({ "": ({ args, flags }) => void (values = { ...args, ...flags }) }, ["--out=~"], {
      env,
      ask: ({ problem }) => (problem ? expect.fail(problem) : "~/a.json"),
    });
    expect(values).to.eql({ from: `${home}/a.json`, key: `${home}/a.json`, out: home });
  });

  it("does not make stringify leave out a path that is the default only for the process", () => {
    const cli = command({ types, flags: { cache: "path=~/.cache" } });
    const argv = cli.stringify(cli.parse([]), { env });
    expect(argv).to.eql([`--cache=${homedir()}/.cache`]);
  });
});
