import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect } from "chai";
import { getLanguageService, TextDocument } from "vscode-json-languageservice";
import { command } from "../../src";
import { configFiles } from "../../src/files";
import { configSchema } from "../../src/manual";
import { extras } from "../../src/types/extras";
import { temporaryFolder } from "../support/processes";

const cli = command({
  name: "ship",
  types: extras,
  flags: {
    dryRun: { type: "b", help: "Change nothing." },
    mode: "s(fast|safe|1)=safe",
    maxJobs: "ui8(1..32)=4",
    serverPort: "ui16",
    ratio: "f(0..)",
    wait: "dur=1s",
    minify: { type: "s", bare: true, negated: false },
    tag: { type: "[]..s(a|b)", separator: ",", default: ["a"] },
    at: "[]2i",
    limit: { type: "i(..9)", keyed: true },
    arg: { type: "[]2s", repeat: true },
    v: { type: "i", count: true },
    token: { type: "s(hunter2|hunter3)=hunter2", secret: true },
    url: "url=https://me:hunter2@example.com/",
    quiet: { sets: { v: 0 } },
  },
  commands: { push: { help: "Copy files.", aliases: ["p"], flags: { force: "b" } } },
});
const schema = configSchema(cli);
const isValid = new Ajv({ strict: true }).compile(JSON.parse(JSON.stringify(schema)));

const path = join(temporaryFolder(), "a.json");
const config = configFiles({ search: [path] });
function isAccepted(content: object) {
  writeFileSync(path, JSON.stringify(content));
  return [[], ["push"]].every((argv) => cli.safeParse(argv, { config }).ok);
}

describe("configSchema", () => {
  const refused = [
    { mod: "fast" },
    { quiet: true },
    { push: { what: 1 } },
    { server: { prot: 1 } },
    { mode: "slow" },
    { tag: ["c"] },
    { maxJobs: 33 },
    { "max-jobs": 0 },
    { serverPort: 65536 },
    { server: { port: -1 } },
    { ratio: -0.5 },
    { limit: { a: 10 } },
    { at: [1] },
    { dryRun: "maybe" },
  ];
  for (const content of refused) {
    it(`refuses ${JSON.stringify(content)}, as the reader does`, () => {
      expect([isValid(content), isAccepted(content)]).to.eql([false, false]);
    });
  }

  it("includes defaults, but nothing of a secret", () => {
    const defaults = Object.values<any>(schema.definitions as object).flatMap((definition) =>
      "default" in definition ? [definition.default] : [],
    );
    expect(defaults).to.eql([false, "safe", 4, "1s", ["a"], 0, false]);
    expect(JSON.stringify(schema)).not.to.include("hunter");
  });

  it("does not suggest the config flag", () => {
    const { properties } = configSchema(cli, { name: "ship", flag: "url" });
    expect(schema.properties).to.include.keys("url");
    expect(properties).to.include.keys("mode").and.not.have.any.keys("url");
  });

  it("refuses invalid options", () => {
    const withOptions = (options: any) => () => configSchema(cli, options);
    expect(withOptions({ flag: "mod" })).to.throw(TypeError, 'no flag "mod"; did you mean "mode"?');
    expect(withOptions({ unknownKeys: true })).to.throw(TypeError, 'unknownKeys is "ignore"');
    expect(withOptions(config)).to.throw(TypeError, "pass the options of configFiles");
  });

  it("makes an editor mark old names as deprecated, and not suggest them", async () => {
    const renamed = configSchema(
      command({
        flags: { target: { type: "s", formerly: ["--dest"] } },
        commands: { push: { formerly: ["upload"] } },
      }),
    );
    const service = getLanguageService({});
    const text = '{"dest": "a", "target": "b", "upload": {}, "push": {}}';
    const document = TextDocument.create("file:///a.json", "json", 1, text);
    const parsed = service.parseJSONDocument(document);
    const marks = await service.doValidation(document, parsed, {}, renamed);
    expect(marks.map(({ range, message }) => [document.getText(range), message])).to.eql([
      ['"dest": "a"', "Value is deprecated"],
      ['"upload": {}', "Value is deprecated"],
    ]);
    expect(renamed.properties).to.have.all.keys("target", "push", "$schema");
  });

  it("lets an editor complete and explain keys and values", async () => {
    const service = getLanguageService({});
    const offeredAt = async (marked: string) => {
      const document = TextDocument.create("file:///a.json", "json", 1, marked.replace("‸", ""));
      service.configure({
        schemas: [{ uri: "file:///schema.json", fileMatch: ["*.json"], schema }],
      });
      const list = await service.doComplete(
        document,
        document.positionAt(marked.indexOf("‸")),
        service.parseJSONDocument(document),
      );
      return Object.fromEntries(
        list!.items.map(({ label, documentation }) => [label, documentation]),
      );
    };
    expect(await offeredAt("{‸}"))
      .to.include({ dryRun: "Change nothing.", push: "Copy files." })
      .and.not.have.any.keys("dry_run", "quiet");
    expect(await offeredAt('{"push": {‸}}')).to.include.keys("force", "maxJobs");
    expect(await offeredAt('{"mode": ‸}')).to.include.keys('"fast"', '"safe"');
  });
});
