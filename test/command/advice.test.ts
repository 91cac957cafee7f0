// The rules for definitions exist twice: as compile errors in src/command/infer, and as run-time
// checks in src/command/options. The lists in this file hold the two together.
import { expect } from "chai";
import { command, defineFlags } from "../../src";
import { defineCommand } from "../../src/app";
import { allAdvice, type Advice } from "../../src/command/options/advice";
import { extras } from "../../src/types/extras";
import { compileModules } from "../support/compiler";

type Definition = Record<string, any>;

const flag = (x: object | string, more = {}) => ({ flags: { x, y: "b" }, ...more });
const child = (a: object) => ({ commands: { a } });
const args = "[]..s";

/**
 * Definitions that break each rule of the option tables. Both errors must quote the rule's advice.
 * `onlyAtRunTime` marks a rule that the option's declared type covers: the compiler rejects the
 * definition too, but in its own words.
 */
const BREAKS: Record<keyof Advice, Definition[] | { onlyAtRunTime: Definition }> = {
  key: [{ flags: { "--x": "b" } }, { flags: { "a=b": "b" } }],
  short: ["0", "ab", "", "-"].map((short) => flag({ type: "b", short })),
  namesAndShort: [flag({ type: "s", names: ["-a"], short: "b" })],
  noNames: [flag({ type: "b", names: [] })],
  number: [
    ...["b", "b=true", "[]2i"].map((type) => flag({ type, names: ["-<n>"] })),
    flag({ type: "i", count: true, names: ["-<n>"] }),
    flag({ sets: { y: true }, names: ["-<n>"] }),
  ],
  formerly: ["dest", "$", "--a b", "-<n>"].map((name) => flag({ type: "s", formerly: [name] })),
  shorthandVariable: [flag({ sets: { y: true }, formerly: ["$OLD"] })],
  countType: ["s", "ip", "*i", "[]..i"].map((type) => flag({ type, count: true })),
  countAlone: [
    flag({ type: "i", count: true, required: true }),
    flag({ type: "i", count: true, bare: 1 }),
  ],
  separator: [
    flag({ type: "s", separator: "," }),
    flag({ type: "s", separator: ",", keyed: false }),
    flag({ type: args, separator: "" }),
  ],
  keyedSeparator: [flag({ type: "s", keyed: true, separator: "=" })],
  merge: [flag({ type: "[]2s", merge: true }), flag({ type: "s", merge: true, repeat: false })],
  booleanRepeat: ["b", "*b", "b=true", " b"].map((type) => flag({ type, repeat: true })),
  repeatCollects: [
    flag({ type: args, repeat: true }),
    flag({ type: "s", keyed: true, repeat: true }),
  ],
  repeatDefault: [flag({ type: "s=a", repeat: true })],
  booleanBare: [flag({ type: "b", bare: true }), flag({ type: "b", bare: true, keyed: false })],
  takes: { onlyAtRunTime: flag({ type: "s", takes: "all" }) },
  booleanTakes: ["b", "*b"].map((type) => flag({ type, takes: "any" })),
  takesBoolean: [
    ...["s", "by", "c64", "i=1", "s(a|b)"].map((type) => flag({ type, takes: "boolean" })),
    flag({ type: "b", keyed: true, takes: "boolean" }),
  ],
  takesAny: [flag({ type: "s", takes: "any", bare: "" })],
  takesMany: ["s", "[]2s"].map((type) => flag({ type, takes: "many" })),
  takesAttached: ["[]2s", "[]10s"].map((type) => flag({ type, takes: "attached" })),
  keyedDefault: [flag({ type: "s=a", keyed: true })],
  keyedList: [flag({ type: args, keyed: true })],
  requiredDefault: [
    flag({ type: "s", required: true, default: "" }),
    flag({ type: "s=a", required: true }),
    flag({ type: "s", required: true, defaultHelp: "the host" }),
  ],
  twoDefaults: [flag({ type: "s=a", default: "b" })],
  env: [flag({ type: "s", env: "" })],
  needsItself: [flag({ type: "s", needs: ["x"] })],
  complete: { onlyAtRunTime: flag({ type: "s", complete: "folder" }) },
  completeWithoutValue: [
    flag({ type: "b", complete: "file" }),
    flag({ type: "i", count: true, complete: "file" }),
  ],
  placeholderWithoutValue: ["b", "b=true"].map((type) => flag({ type, placeholder: "p" })),
  shorthandType: [flag({ type: "b", sets: { y: true } })],
  commandName: [
    { commands: { "a b": {} } },
    child({ aliases: ["b=c"] }),
    child({ formerly: ["b c"] }),
  ],
  needsArgs: [{ flagsFirst: true }, { verbatim: true }, { unknownFlags: "args" }],
  verbatim: [flag("b", { verbatim: true, args }), { verbatim: true, args, rest: args }],
  flagsFirstRest: [{ flagsFirst: true, args, rest: args }],
  unknownFlags: { onlyAtRunTime: { unknownFlags: "ignore", args } },
  defaultArgs: [{ defaultCommand: "a", args, commands: { a: {} } }],
  group: ["atLeastOne", "exclusive", "together"].map((rule) => flag("b", { [rule]: [["x"]] })),
  usageStatus: [0, 256, 1.5, -1].map((usageStatus) => ({ usageStatus })),
  syntax: { onlyAtRunTime: { syntax: "posix" } },
  version: [{ standardFlags: { version: ["-v"] } }],
};

/** Invalid definitions whose message is not in the tables, and a text that both errors must contain. */
const OTHER_ERRORS: [Definition, string][] = [
  [flag({ type: "s", description: "" }), "write help"],
  [flag({ type: "s", describe: "" }), "write help"],
  [flag({ type: "s", alias: "p" }), "write short"],
  [flag({ type: "s", choices: ["a"] }), "s(fast|safe)"],
  [flag({ type: "s", parse: 1 }), "a type of your own"],
  [flag({ type: "s", coerce: 1 }), "a type of your own"],
  [flag({ type: "s", multiple: true }), "[]..s"],
  [flag({ type: "s", demandOption: true }), "write required: true"],
  [flag({ description: "", short: "d" }), "write help"],
  [flag({ short: "d" }), "type"],
  [{ description: "" }, "write help"],
  [{ name: "x", options: {} }, "write flags"],
  [child({ description: "" }), "write help"],
  [child({ version: "1" }), "only the root command has it"],
  [flag({ type: "b", section: "" }), "section must be a string that is not empty"],
  [flag({ type: "s", placeholder: "" }), "placeholder must be a string that is not empty"],
  [flag({ type: "s", defaultHelp: "" }), "defaultHelp must be a string that is not empty"],
  [child({ deprecated: "" }), "deprecated must be a string that is not empty"],
  [{ envPrefix: "" }, "envPrefix must be a string that is not empty"],
  [flag("[]s"), "a list needs a count"],
  [flag({ type: "b", names: ["out"] }), "write it as it is typed"],
  [flag({ type: "b", names: ["--a=b"] }), "write it as it is typed"],
  [{ standardFlags: { help: ["h"] } }, "write it as it is typed"],
  [{ flags: { all: { type: "b", short: "a" }, any: { type: "b", names: ["-a"] } } }, "are both -a"],
  [
    { flags: { all: { type: "b", short: "a" }, any: { type: "b", formerly: ["-a"] } } },
    "are both -a",
  ],
  [flag({ sets: { x: true } }), "write what that sets"],
  [{ args: "a:s", argHelp: { b: "" } }, "which is not in args"],
  [{ defaultCommand: "a" }, "defaultCommand refers to an unknown command"],
  [{ standardFlags: { help: [], hlep: [] } }, "nknown option"],
];

/** Errors that `defineCommand` words differently, or cannot see because a parent may have the flag. */
const ERRORS_OF_COMMAND_ONLY: [Definition, string][] = [
  [child({ help: "", action: 1 }), "pass the handlers to cli.run"],
  [{ formerly: ["old"] }, "only a subcommand has it"],
  [{ run: 1 }, "pass the handlers to cli.run"],
  [flag({ sets: { z: true } }), "sets refers to an unknown flag"],
];

/** Definitions that look like the invalid ones, and must both compile and run. */
const VALID: Definition[] = [
  ...["i", "i8=1", "ui(0..5)", "by", " i", "i "].map((type) => flag({ type, count: true })),
  flag({ type: "ip", count: false }),
  flag({ type: "i", count: true, required: false }),
  flag({ type: "b", short: "+" }),
  flag({ type: "b", names: ["+x", "-0"] }),
  ...["ui", "[]1i", "[]2..i"].map((type) => flag({ type, names: ["-<n>"] })),
  flag({ type: "[]2i", separator: ",", names: ["-<n>"] }),
  flag({ type: "s", formerly: ["--dest", "-d", "+d", "$DEST"] }),
  flag({ sets: { y: true }, formerly: ["--old"] }),
  flag({ type: "s", keyed: true, separator: "," }),
  flag({ type: " []..s", separator: "=", merge: true }),
  flag({ type: "s", merge: true, repeat: true }),
  flag({ type: "by", repeat: true }),
  flag({ type: "[]..b", takes: "many", repeat: true }),
  flag({ type: args, separator: ",", repeat: true }),
  flag({ type: "s(a=b)", repeat: true, required: true }),
  flag({ type: "b", keyed: true, bare: true, placeholder: "p" }),
  ...["b", "*b", "b=true"].map((type) => flag({ type, takes: "boolean" })),
  flag({ type: "s", keyed: true, takes: "any", bare: "" }),
  ...["[]1s", "[]2..s", "[]10..12s"].map((type) => flag({ type, takes: "attached" })),
  flag({ type: "[]2s", takes: "attached", separator: "," }),
  flag({ type: "s=a", required: false }),
  flag({ type: "s", required: false, defaultHelp: "the host" }),
  flag({ type: "s", env: false, needs: ["y"], defaultHelp: "the host's name" }),
  flag("b", { atLeastOne: [["x", "y"]] }),
  child({ aliases: ["b"], formerly: ["c"], usage: "<file>" }),
  { flagsFirst: false, verbatim: false },
  { defaultCommand: "b", commands: { a: { aliases: ["b"] } } },
  { usageStatus: 255, ignoreEmptyEnv: true },
  { standardFlags: { version: [], describe: ["--describe"] } },
  { version: "1", standardFlags: { version: ["-v"] } },
];

/** The source of a `defineCommand` call for the definition, with a handler on every command. */
function appSource({ commands, ...options }: Definition, more = ""): string {
  const members = Object.entries(options).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  const children = Object.entries<Definition>(commands ?? {}).map(
    ([name, definition]) => `${JSON.stringify(name)}: ${appSource(definition)}`,
  );
  if (commands) members.push(`commands: { ${children} }`);
  return `defineCommand({ ${more} ${[...members, "run({ flags }) {}"]} })`;
}

/** The command that `appSource` describes. */
function appCommand({ commands, ...options }: Definition): Definition {
  const children = Object.entries<Definition>(commands ?? {}).map(([name, definition]) => [
    name,
    appCommand(definition),
  ]);
  const definition = { ...options, ...(commands && { commands: Object.fromEntries(children) }) };
  return (defineCommand as any)({ ...definition, run() {} });
}

const advice = allAdvice();
const rules = Object.entries(BREAKS).map(([name, cases]) => ({
  text: advice[name as keyof Advice],
  cases,
}));
const invalid = rules.flatMap(({ text, cases }) =>
  Array.isArray(cases) ? cases.map((definition): [Definition, string] => [definition, text]) : [],
);
const adviceOnlyAtRunTime = rules.flatMap(({ text, cases }): [Definition, string][] =>
  Array.isArray(cases) ? [] : [[cases.onlyAtRunTime, text]],
);

const APIS = [
  {
    name: "command",
    source: (definition: Definition) =>
      `command({ types: extras, ${JSON.stringify(definition).slice(1)})`,
    build: (definition: Definition) => command({ types: extras, ...definition }),
    errors: [...invalid, ...OTHER_ERRORS, ...ERRORS_OF_COMMAND_ONLY],
  },
  {
    name: "defineCommand",
    source: (definition: Definition) => appSource(definition, "types: extras,"),
    build: (definition: Definition) => command(appCommand({ types: extras, ...definition })),
    errors: [...invalid, ...OTHER_ERRORS],
  },
];

describe("the rules for definitions", () => {
  it("each have a case in this file", () => {
    expect(Object.keys(BREAKS)).to.have.members(Object.keys(advice));
  });

  for (const { name, source, build, errors } of APIS) {
    describe(`in ${name}`, () => {
      const definitions = [...[...errors, ...adviceOnlyAtRunTime].map(([each]) => each), ...VALID];
      let compiled: ReturnType<typeof compileModules>;
      before(() => {
        const imports = `import { command } from "argform"; import { defineCommand } from "argform/app";
          import { extras } from "argform/extras";`;
        compiled = compileModules(definitions.map((each) => `${imports} ${source(each)};`));
      });
      /** The compiler prints a string literal type with its quotes escaped. */
      const compileErrors = (definition: Definition) =>
        compiled[definitions.indexOf(definition)]!.errors.join("\n").replaceAll('\\"', '"');

      for (const [definition, text] of errors) {
        it(`reject ${JSON.stringify(definition)} with the same advice when compiled and when run`, () => {
          expect(compileErrors(definition)).to.include(text);
          // At run time, the name of the option stands in place of "this option".
          expect(() => build(definition)).to.throw(text.replace(/^this option/, ""));
        });
      }

      for (const [definition, text] of adviceOnlyAtRunTime) {
        it(`reject ${JSON.stringify(definition)} when compiled, and give advice when run`, () => {
          expect(compileErrors(definition)).to.include("is not assignable").and.not.include(text);
          expect(() => build(definition)).to.throw(text);
        });
      }

      for (const definition of VALID) {
        it(`accept ${JSON.stringify(definition)}`, () => {
          expect(compileErrors(definition)).to.equal("");
          expect(() => build(definition)).not.to.throw();
        });
      }
    });
  }

  it("are checked by defineFlags where the flags are written, except for keys of other flags", () => {
    expect(() => defineFlags({ n: { type: "i", default: 1.5 } })).to.throw(
      TypeError,
      'defineFlags, flag "n"',
    );
    const shared = { q: { sets: { ofParent: 1 } } };
    expect(defineFlags(shared)).to.equal(shared);
  });
});
