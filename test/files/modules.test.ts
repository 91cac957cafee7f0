import { existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { command } from "../../src";
import { main } from "argform/app";
import { configFiles, path } from "../../src/files";
import { extras, json, regex } from "../../src/types/extras";
import { failureOf } from "../support/outcomes";
import { script, temporaryFolder } from "../support/processes";

const definition: any = {
  name: "ship",
  types: extras.with(path, json, regex),
  flags: {
    config: "s",
    name: "s",
    port: "ui16",
    id: "i64",
    ratio: "f",
    timeout: "dur",
    since: "date",
    match: "regex",
    site: "url",
    out: "path",
    tags: "[]..s",
    links: { type: "url", keyed: true },
    data: "json",
    dryRun: "b",
    serverHost: "s",
    token: { type: "s", secret: true },
  },
  commands: { push: { flags: { force: "b" } } },
};
const config = configFiles({ name: "ship", flag: "config", modules: true });

/** Creates a project folder. Each test has its own, because Node imports a file only once. */
function project(files: Record<string, string | Buffer>) {
  const folder = realpathSync(temporaryFolder());
  for (const [name, text] of Object.entries({ ".git": "", ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs `ship push` in a new project, and returns its flags or the messages of its issues. */
async function run(files: Record<string, string | Buffer>, ...argv: string[]) {
  const [before, folder] = [process.cwd(), project(files)];
  const outcome = { folder, flags: undefined as any, errors: [] as string[] };
  const push = {
    ...definition.commands.push,
    run: ({ flags }: any) => void (outcome.flags = flags),
  };
  process.chdir(folder);
  try {
    await main(
      { ...definition, commands: { push } },
      {
        argv: ["push", ...argv],
        env: { HOME: folder },
        config,
        onError(error: any) {
          outcome.errors = error.issues.map(({ message }: any) =>
            message.replaceAll(`${folder}/`, ""),
          );
        },
      },
    );
  } finally {
    process.chdir(before);
  }
  return outcome;
}

const exporting = (members: string) => ({ "ship.config.mjs": `export default { ${members} };` });

describe("a config module", () => {
  const modules: [string, Record<string, string>][] = [
    ["an ES module", { "ship.config.mjs": "export default { port: await 80 }" }],
    ["a CommonJS file", { "ship.config.cjs": "module.exports = { port: 80 }" }],
    ["a .js file in CommonJS", { "ship.config.js": "exports.port = 80" }],
    [
      "a .js file in an ES package",
      { "package.json": '{"type": "module"}', "ship.config.js": "export default { port: 80 }" },
    ],
    [
      "a compiled ES module",
      { "ship.config.cjs": "exports.__esModule = true; exports.default = { port: 80 }" },
    ],
  ];
  for (const [kind, files] of modules) {
    it(`can be ${kind}`, async () => {
      expect((await run(files)).flags).to.include({ port: 80 });
    });
  }

  it("can be named by the config flag, with any characters in its path", async () => {
    const name = "a #1 100% é?/my.mjs";
    const { flags } = await run({ [name]: "export default { out: 'dist' }" }, "--config", name);
    expect(flags.out).to.equal("a #1 100% é?/dist");
  });

  it("has the keys, sections, prefixes and relative paths of a JSON file", async () => {
    const { flags, folder } = await run({
      ...exporting(
        '"dry-run": true, name: "a", port: undefined, server: { host: "h" }, out: "dist", push: { name: "b" }, "x-own": () => {}',
      ),
      ".config/ship/config.json": '{"port": 1, "name": "user"}',
    });
    expect(flags).to.include({
      dryRun: true,
      name: "b",
      port: 1,
      serverHost: "h",
      out: join(folder, "dist"),
    });
  });

  it("gives a flag a value of its own type exactly", async () => {
    const { flags } = await run(
      exporting(`id: 9007199254740993n, ratio: -Infinity, since: new Date(1500), match: /a\\/b/gi,
        site: new URL("https://example.com/a?b=1"), links: { a: new URL("https://example.com/?c=2") },
        data: { a: ["2", 1e21, -0, null] }`),
    );
    expect(flags).to.deep.include({
      id: 9007199254740993n,
      ratio: -Infinity,
      since: new Date(1500),
      match: /a\/b/gi,
      data: { a: ["2", 1e21, -0, null] },
    });
    expect([flags.site.href, flags.links.a.href]).to.eql([
      "https://example.com/a?b=1",
      "https://example.com/?c=2",
    ]);
  });

  const refused: [string, string][] = [
    ["prot: 1", '(prot): unknown key "prot"; did you mean "port"?'],
    ["server: { hots: 1 }", '(server.hots): unknown key "server.hots"'],
    ["push: { port: 70000 }", '(push.port): --port: "70000" is'],
    ["timeout: 30", '(timeout): --timeout: "30" is not a valid duration: it needs a unit'],
    [
      "id: 9007199254740993",
      "(id): --id: expected a valid int64, got a number too large to be exact",
    ],
    ["id: 2n ** 64n", '(id): --id: "18446744073709551616" is'],
    ["port: NaN", "(port): --port: expected a valid uint16, got NaN"],
    ["name: new Date(0)", "(name): --name: expected a valid string, got a Date"],
    ["name: () => 'a'", "(name): --name: expected a valid string, got a function"],
    ["name: Promise.resolve('a')", "(name): --name: expected a valid string, got a Promise"],
    ["since: new Date(NaN)", "(since): --since: expected a valid date, got a Date"],
    ["tags: ['a', undefined]", "(tags[1]): --tags: expected a valid string, got undefined"],
    ["tags: new Set(['a'])", "(tags): --tags: expected a valid string, got a Set"],
    [
      "links: new URL('https://example.com/?a=b')",
      "(links): --links: expected keys and values, got a URL",
    ],
    ["data: { a: [new Date(0)] }", "(data.a[0]): JSON cannot hold a Date"],
    ["data: { a: undefined }", "(data.a): JSON cannot hold undefined"],
    ["data: [1n]", "(data[0]): JSON cannot hold a bigint"],
    ["get data() { return { self: this } }", "(data.self): JSON cannot hold a circular reference"],
    ["get name() { throw new Error('no name') }", "(name): reading this value failed: no name"],
  ];
  for (const [members, message] of refused) {
    it(`is refused for { ${members} }`, async () => {
      const { errors } = await run(exporting(members));
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include(`ship.config.mjs ${message}`);
    });
  }

  const broken: [string, string, string][] = [
    ["mjs", "\nthrow new Error('no login\\nmore')", "this module failed on line 2: no login"],
    ["cjs", "\n\nnull.a", "this module failed on line 3: TypeError: Cannot read"],
    ["mjs", "throw null", "this module failed: it gave no message"],
    ["mjs", "export default { a: 1 b: 2 }", "SyntaxError: Unexpected identifier"],
    ["mjs", "import './absent.mjs'", "this module failed: Cannot find module"],
    ["mjs", "export const port = 1", "this module has no default export"],
    ["cjs", "const config = { port: 1 }", "this module has no default export"],
    ["mjs", "export default () => ({})", "plain object of keys and values, and is a function"],
    ["mjs", "export default Promise.resolve({})", "and is a Promise"],
    ["mjs", "export default [{}]", "and is a list"],
  ];
  for (const [extension, code, reason] of broken) {
    it(`is reported in one line for ${JSON.stringify(code)}`, async () => {
      const { errors } = await run({ [`ship.config.${extension}`]: code });
      expect(errors.join("\n"))
        .to.match(/^ship\.config\.[cm]js: .*$/)
        .and.include(reason);
    });
  }

  const CODE = '// A note.\nexport default { name: "Café" };\n';
  const damaged: [string, string | Buffer, string][] = [
    ["a legacy code page", Buffer.from(CODE, "latin1"), "2:28: this text is not UTF-8"],
    ["UTF-16", Buffer.from(`\ufeff${CODE}`, "utf16le"), "1:1: this text is UTF-16"],
    ["UTF-16 and no byte-order mark", Buffer.from(CODE, "utf16le"), "1:1: this text is UTF-16"],
    ["a Markdown fence", "```js\n" + CODE + "```\n", "1:1: this is a code fence"],
    [
      "a merge conflict",
      `${CODE}<<<<<<< HEAD\n=======\n>>>>>>> topic\n`,
      "3:1: this is a conflict marker",
    ],
  ];
  for (const [cause, contents, message] of damaged) {
    it(`is refused, with the cause, if it is saved with ${cause}`, async () => {
      const { errors } = await run({ "ship.config.mjs": contents });
      expect(errors.join("\n")).to.include(`ship.config.mjs:${message}`);
    });
  }

  it("may have a byte-order mark and CRLF line endings, and be larger than a data file", async () => {
    const code = `\ufeff${CODE.replaceAll("\n", "\r\n")}//`;
    for (const comment of ["", "é".repeat(600_000), ` ${"é".repeat(600_000)}`])
      expect((await run({ "ship.config.mjs": code + comment })).flags.name).to.equal("Café");
  });

  it("is refused, with advice, if its extension is in upper case", async () => {
    const { errors } = await run({ "A.MJS": CODE }, "--config", "A.MJS");
    expect(errors).to.eql([
      "A.MJS: Node needs an extension in lower case; rename the file to end in .mjs",
    ]);
  });

  it("does not show a secret that lacks its quotes", async () => {
    for (const members of ["token: hunter2", '"token" : a hunter2']) {
      const { errors } = await run(exporting(members));
      expect(errors.join())
        .to.include("ship.config.mjs: this module has a")
        .and.not.include("hunter2");
    }
  });

  it("is ambiguous beside a data file", async () => {
    const { errors } = await run({ ...exporting(""), "ship.config.json": "{}" });
    expect(errors).to.eql([
      "ship.config.json: this folder has a second config file, ship.config.mjs; keep one of the two",
    ]);
  });

  it("is imported by cli.run, and can be TypeScript where Node supports that", () => {
    const folder = project({ "a.mts": "const port: number = 80; export default { port };" });
    const { stdout, stderr } = script(
      `import { command } from "argform"; import { configFiles } from "argform/files";
      const config = configFiles({ search: [process.argv[1]], modules: true });
      await command({ flags: { port: "i" } }).run({ "": ({ flags }) => console.log(flags.port) }, [], { config });`,
      [join(folder, "a.mts")],
    );
    if (Reflect.get(process.features, "typescript")) expect(stdout).to.equal("80\n");
    else expect(stderr).to.include("a.mts: this Node cannot import TypeScript");
  });
});

describe("the option modules", () => {
  const cli: any = command(definition);
  const LEAVES_A_MARK =
    'require("node:fs").writeFileSync(__dirname + "/ran", ""); exports.port = 1';

  it("makes the synchronous methods throw, even if there is no module", () => {
    for (const method of ["parse", "safeParse", "origins"]) {
      expect(() => cli[method](["push"], { config, env: {} })).to.throw(TypeError, "cli.run");
    }
  });

  it("reads data files during completion, and never runs a module", async () => {
    const folder = project({ "a.cjs": LEAVES_A_MARK, "b.json": '{"port": 2}' });
    const completing: any = {
      name: "ship",
      flags: {
        config: "[]..s",
        port: "i",
        host: { type: "s", complete: (_: string, flags: any) => [`port${flags.port}`] },
      },
    };
    const line = `ship --config ${folder}/b.json --config ${folder}/a.cjs --host p`;
    const argv = ["--complete-line", "bash/2", line, ":p"];
    expect(failureOf(() => command(completing).parse(argv, { config })).message).to.include(
      "port2",
    );
    let output = "";
    const stdout = { write: (text: string) => (output += text) };
    await main({ ...completing, run() {} }, { argv, config, stdout });
    expect(output).to.include("port2");
    expect(existsSync(join(folder, "ran"))).to.equal(false);
  });

  it("is off by default", () => {
    const folder = project({ "a.cjs": LEAVES_A_MARK });
    const sources = { config: configFiles({ search: [join(folder, "a.cjs")] }) };
    expect(() => cli.parse(["push"], sources)).to.throw("is not run as code");
    expect(existsSync(join(folder, "ran"))).to.equal(false);
  });

  it("is checked", () => {
    expect(() => configFiles({ name: "a", modules: "yes" as any })).to.throw(TypeError, "modules");
  });
});
