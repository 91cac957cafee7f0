import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect } from "chai";
import fc from "fast-check";
import { command } from "../../src";
import { configFiles } from "../../src/files";
import { configSchema } from "../../src/manual";
import { extras, json } from "../../src/types/extras";
import { temporaryFolder } from "../support/processes";
import { runs, seed } from "../support/seed";

const path = join(temporaryFolder(), "a.json");
const ajv = new Ajv({ strict: true, code: { optimize: false } });

/** Returns a function that gives the verdicts of the schema and of the reader on a file. */
function judgeFor(definition: object, options: object = {}) {
  const cli: any = command({ types: extras.with(json), ...definition });
  const isValid = ajv.compile(JSON.parse(JSON.stringify(configSchema(cli, { ...options }))));
  const config = configFiles({ search: [path], ...options });
  // The reader checks only the values of the command that runs, so try every command.
  const commandLines = [[], ...cli.describe().commands.map(({ name }: any) => [name])];
  return (content: object | string) => {
    const text = typeof content === "string" ? content : JSON.stringify(content);
    writeFileSync(path, text);
    return {
      schema: isValid(JSON.parse(text)),
      reader: commandLines.every((argv) => cli.safeParse(argv, { config }).ok),
    };
  };
}

function expectNone(cases: object[]) {
  const firstCases = cases.slice(0, 10).map((failure) => JSON.stringify(failure));
  expect(cases.length, firstCases.join("\n")).to.equal(0);
}

describe("the schema and the reader agree on keys", () => {
  const definition = {
    flags: {
      config: { type: "s", negated: false },
      serverHost: "b",
      serverMaxIdle: "b",
      cache: "b",
      cacheDir: "b",
      out: { type: "b", names: ["--output-file"] },
      v: "b",
      tint: { type: "b", formerly: ["--old-color", "--server-tint"] },
      quiet: { sets: { v: false } },
    },
    commands: {
      push: { aliases: ["p"], formerly: ["upload"], flags: { dryRun: "b" } },
      pull: { flags: { all: "b" } },
    },
  };
  const names = [
    ...["config", "no config", "server host", "server max idle", "no server host", "server"],
    ...["server max", "server port", "cache", "cache dir", "no cache", "out", "output file", "v"],
    ...["quiet", "dry run", "all", "push", "push dry run", "p server host", "push all", "other"],
    ...["old color", "no old color", "server tint", "upload", "upload dry run", "upload all"],
  ];
  const capitalize = (word: string) => word[0]!.toUpperCase() + word.slice(1);
  const style = fc.record({
    joint: fc.constantFrom("", "-", "_", ".", "nested", "nested"),
    recase: fc.constantFrom(String, String, capitalize, (word: string) => word.toUpperCase()),
  });
  /** A file with one setting. Each word of its name joins the next, or is a table around it. */
  const file = fc
    .tuple(
      fc.constantFrom(...names),
      fc.array(style, { minLength: 4, maxLength: 4 }),
      fc.constantFrom<unknown>(true, true, null, {}, { "x-mine": 1 }),
    )
    .map(([name, styles, value]) => {
      const words = name.split(" ").map((word, index) => styles[index]!.recase(word));
      let key = words.pop()!;
      for (const [index, word] of [...words.entries()].reverse()) {
        const { joint } = styles[index]!;
        if (joint === "nested") [key, value] = [word, { [key]: value }];
        else key = word + joint + key;
      }
      return { [key]: value };
    });

  const optionSets = [{}, { flag: "config" }, { flag: "config", unknownKeys: "ignore" }];
  for (const options of optionSets) {
    it(`with the options ${JSON.stringify(options)}`, () => {
      const judge = judgeFor(definition, options);
      const verdicts = fc.sample(file, { seed, numRuns: runs * 2 }).map((content) => ({
        content,
        ...judge(content),
      }));
      const disagreements = verdicts.filter(({ schema, reader }) => schema !== reader);
      expectNone(disagreements);
      expect(verdicts.filter(({ reader }) => reader)).to.have.length.within(runs / 4, runs * 1.9);
    });
  }

  it("for a dotted key, an unknown key and the config flag's key", () => {
    const judge = judgeFor(definition, { flag: "config", unknownKeys: "ignore" });
    expect(judge({ "server.host": true })).to.eql({ schema: true, reader: true });
    expect(judge({ other: 1, server: { other: 1 } })).to.eql({ schema: true, reader: true });
    expect(judge({ config: "a.json" })).to.eql({ schema: false, reader: false });
  });
});

describe("the schema and the reader agree on values", () => {
  const types = [
    ...["b", "s", "i", "ui8", "i8(..9)", "ui64(1..)", "i(0x10|2)", "s(fast|1|true)", "f", "f32"],
    ...["f(0..)", "f(0.5|1.0)", "f32(0.1..1)", "f32(-0.3..0)", "f32(0.1|2.0)", "size(1kB|2)"],
  ];
  const shapes = [
    (type: string) => ({ type }),
    (type: string) => ({ type, bare: true, negated: false }),
    (type: string) => ({ type, keyed: true }),
    (type: string) => ({ type, keyed: true, bare: true }),
    (type: string) => ({ type: `[]..${type}`, separator: "," }),
    (type: string) => ({ type: `[]2..3${type}` }),
    (type: string) => ({ type: `[]2${type}`, repeat: true }),
    (type: string) => ({ type: `[]1..2${type}`, bare: true }),
  ];
  const flags = [
    ...types.flatMap((type) =>
      // A boolean flag already works without a value.
      shapes.map((shape) => shape(type)).filter((flag) => type !== "b" || !("bare" in flag)),
    ),
    { type: "i", count: true },
    { type: "json" },
    { type: "json", keyed: true },
  ];
  const unquoted = fc.constantFrom<unknown>(
    ...[true, false, null, 0, 1, 2, 9, 10, 16, 256, 1000, -1, -129, 0.5, 0.1, -0.3, 1e39, 1e-50],
    ...[0.099999999, 0.09999999, 1.00000001, 1.0000001, 1.99999999, 1.9999999, -0.30000004],
  );
  const quoted = fc.constantFrom("", "0x10", "2", "inf", "Yes", "fast", "2,2", "2 2", "k=2", "1kB");
  const valuesOf = (scalar: fc.Arbitrary<unknown>) => {
    const list = fc.tuple(scalar, fc.nat(4)).map(([item, length]) => Array(length).fill(item));
    const table = fc.dictionary(fc.constantFrom("k", "k", "a=b"), scalar, { maxKeys: 1 });
    return fc.oneof(scalar, scalar, list, table, fc.array(list, { maxLength: 2 }));
  };

  let judges: ReturnType<typeof judgeFor>[];
  before(() => {
    judges = flags.map((flag) => judgeFor({ flags: { key: flag } }));
  });

  function verdictsFor(values: fc.Arbitrary<unknown>) {
    const cases = fc.tuple(fc.noBias(fc.nat(flags.length - 1)), values);
    return fc
      .sample(cases, { seed, numRuns: runs * 10 })
      .map(([index, value]) => ({ flag: flags[index]!, value, ...judges[index]!({ key: value }) }));
  }

  it("for numbers, booleans, lists and tables", () => {
    const verdicts = verdictsFor(valuesOf(unquoted));
    const disagreements = verdicts.filter(({ schema, reader }) => schema !== reader);
    expectNone(disagreements);
    expect(verdicts.filter(({ reader }) => reader)).to.have.length.within(runs * 2, runs * 8);
  });

  it("for strings that the reader accepts, except for a choice in another form", () => {
    const accepted = verdictsFor(valuesOf(quoted)).filter(({ reader }) => reader);
    const isChoiceInAnotherForm = ({ flag, value }: (typeof accepted)[number]) =>
      /^(?:\[\][\d.]*)?f32\(0\.1\|2\.0\)$/.test(flag.type) && JSON.stringify(value).includes('"2"');
    const refused = accepted.filter(
      (verdict) => !verdict.schema && !isChoiceInAnotherForm(verdict),
    );
    expectNone(refused);
    expect(accepted).to.have.length.above(runs * 2);
  });

  const validNumbers = [
    ["f32(0.1..1)", "0.1"],
    ["f(0.5|1.0)", "1.0"],
    ["s(1.10|2.0)", "1.10"],
    ["i(0x10|2)", "16"],
  ];
  for (const [type, number] of validNumbers) {
    it(`for ${number} as ${type}`, () => {
      const judge = judgeFor({ flags: { key: type } });
      expect(judge(`{"key": ${number}}`)).to.eql({ schema: true, reader: true });
    });
  }
});
