import { expect } from "chai";
import { checkTypes, completionsAt } from "../support/compiler";

const imports = `import { command, defineFlags, subcommand, type Command, type LineOf, type Sources } from "argform";
  import { extras } from "argform/extras";`;
const flag = (definition: string) =>
  `const x = command({ flags: { x: ${definition}, y: "b" } }).parse().flags.x;`;

describe("the static types of flags", () => {
  checkTypes(imports, [
    [flag('"s(debug|info)=info"'), '"debug" | "info"'],
    [flag('"s(a=b)"'), '"a=b" | undefined'],
    [flag('{ type: "i", bare: true }'), "number | true | undefined"],
    [flag('{ type: "i", bare: 1, default: 0 }'), "number"],
    [flag('{ type: "i", count: true }'), "number"],
    [flag('{ type: "i", keyed: true, default: { a: 1 } }'), "Record<string, number>"],
    [flag('{ type: "b", default: null }'), "boolean | null"],
    [
      flag('{ type: "[]1..s", takes: "many", names: ["-x"], needs: ["y"] }'),
      "string[] | undefined",
    ],
    [
      flag('{ type: "i", complete: (prefix, flags) => [prefix.trim(), String(flags.y)] }'),
      "number | undefined",
    ],
    [flag('{ type: "i", complete: async () => ["1"] }'), "number | undefined"],
    [flag('{ type: "[]..s", bare: ["x"] }'), "string[] | undefined"],
    [flag('{ type: "i", keyed: Boolean(1) }'), "number | Record<string, number> | undefined"],
    [flag('{ type: "s", keyed: true, bare: true }'), "Record<string, string | true>"],
    [flag('{ type: "s", bare: true, names: ["--x", "--no-x"] }'), "string | boolean | undefined"],
    [flag('{ type: "s=a", negated: false }'), "string | false"],
    [flag('{ type: "s(on)=on", negated: "on" }'), '"on"'],
    [flag('{ type: "[]..s", negated: [], merge: true, env: false }'), "string[] | undefined"],
    [flag('{ type: "b", negated: null, takes: "boolean" }'), "boolean | null"],
    [flag('{ type: "[]2s", repeat: true, default: [["a", "b"]] }'), "[string, string][]"],
    [flag('{ type: "i", count: true, default: 1 }'), "number"],
    [
      flag('{ type: "i", short: String(1), separator: undefined, count: false }'),
      "number | undefined",
    ],
    [
      flag('{ type: String(1), separator: ",", takes: "many", merge: true, names: [String(1)] }'),
      "unknown",
    ],
    [flag('{ type: "i", negated: "x" }'), /not assignable/],
    [flag("{ sets: { y: true } }"), /'x' does not exist/],
    [flag("{ sets: { y: 1 } }"), /not assignable to type 'boolean'/],
    [flag('{ type: "s", help: 1 }'), /'number' is not assignable to type 'string'/],
    [flag("5"), /not assignable/],
    [flag('"string"'), /unknown type 'string'; write 's'/],
    [flag('{ type: "i", bare: "1" }'), /'string' is not assignable|'"1"' is not assignable/],
    [flag('{ type: "s(a|b)", default: "c" }'), /'"c"' is not assignable/],
    [flag('{ type: "s", count: true }'), /count needs an integer type/],
    [flag('{ type: "s", takes: "many" }'), /needs a variable-length list/],
    [flag('{ type: "s", takes: "all" }'), /'"all"' is not assignable/],
    [flag('{ type: "b", takes: "any" }'), /a boolean flag takes no value/],
    [flag('{ type: "s", names: ["-a"], short: "b" }'), /names and short/],
    [flag('{ type: "s", needs: ["z"] }'), /'"z"' is not assignable/],
  ]);

  it("offers a flag's options to an editor, and none from other parsers", () => {
    const offered = completionsAt(`${imports} command({ flags: { x: { ‸ } } });`);
    expect(offered).to.include.members(["type", "negated", "sets"]).and.not.include("description");
  });

  it("offers the registry's codes to an editor for an empty type", () => {
    for (const definition of ['{ type: "‸" }', '"‸"']) {
      const offered = completionsAt(
        `${imports} command({ types: extras, flags: { x: ${definition} } });`,
      );
      expect(offered).to.include.members(["s", "i", "dur"]);
    }
  });
});

describe("the static types of a program made of subcommands", () => {
  const preamble = `${imports}
    const push = subcommand({ args: "wait:dur", rest: "[]..s", flags: { force: { type: "b", needs: ["verbose"] }, to: { type: "s", complete: (prefix) => [prefix] } } }, { types: extras });
    const remote = subcommand({ defaultCommand: "list", commands: { add: { args: "name:s" }, list: {} } });
    const cli = command({ types: extras, flags: { verbose: "b" }, commands: { push, remote } });
    const all = { push() {}, "remote add"() {}, "remote list"() {} };`;
  checkTypes(preamble, [
    [
      'const path: "" | "push" | "remote add" | "remote list" = cli.parse().command; const n = 1;',
      "1",
    ],
    [
      'declare const result: LineOf<typeof cli, "push">;',
      '{ command: "push"; flags: { verbose: boolean; force: boolean; to: string | undefined; }; args: { wait: number; }; rest: [string[]]; }',
    ],
    [
      'const status = cli.run({ ...all, "": () => 1, push: async ({ args }) => args.wait }, [], { before: (result) => result.flags.verbose });',
      "Promise<number>",
    ],
    ['const text = cli.help("remote");', "string"],
    [
      'const isDefault = cli.origins().verbose.length > 0 && cli.origins().force === "default";',
      "boolean",
    ],
    [
      "const result = cli.parse([], { config: ({ flags }) => ({ force: flags.verbose }) }).command.length;",
      "number",
    ],
    [
      "declare const sources: Sources; const any: Command<{ command: string }> = cli; const n = cli.parse([], sources).command.length;",
      "number",
    ],
    ['cli.run({ push() {}, "remote list"() {} });', /'"remote add"' is missing/],
    ["cli.run({ ...all, psuh() {} });", /'psuh' does not exist/],
    ["cli.run({ ...all, push: ({ args }) => args.name });", /'name' does not exist/],
    ['subcommand({ args: "dur" });', /argform\/extras/],
    ['subcommand({ flags: { n: { type: "i", default: "1" } } });', /not assignable/],
    ["command({ types: extras, commands: { push } });", /'"verbose"' is not assignable/],
    ['command({ defaultCommand: "dve", commands: { dev: {} } });', /'"dve"' is not assignable/],
  ]);
});

describe("the static types of the uses option and of shared flags", () => {
  const preamble = `${imports}
    const shared = defineFlags({ wait: { type: "dur", default: null }, now: { sets: { wait: 0 } } }, { types: extras });
    const cli = command({ types: extras, uses: true, flags: { ...shared, tag: "[]..s" }, commands: { a: {}, b: { uses: false } } });
    const result = cli.parse();`;
  checkTypes(preamble, [
    ["const flags = result.flags.wait;", "number | null"],
    [
      'declare const a: LineOf<typeof cli, "a">; const values = a.uses.map((entry) => (entry.flag === null ? entry.word : entry.flag === "tag" ? entry.value.length > 0 : entry.value));',
      "(string | number | boolean)[]",
    ],
    ['declare const b: LineOf<typeof cli, "b">; b.uses;', /'uses' does not exist/],
    ['defineFlags({ n: { type: "i", default: "1" } });', /not assignable/],
    [
      'command({ flags: { a: "b", q: { sets: {} } }, exclusive: [["a", "q"]] });',
      /'"q"' is not assignable/,
    ],
  ]);
});
