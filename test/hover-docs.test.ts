import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import {
  APP_COMMAND_OPTIONS,
  BUILT_IN_FLAG_OPTIONS,
  COMMON_OPTIONS,
  EXAMPLE_OPTIONS,
  ROOT_OPTIONS,
  SUBCOMMAND_OPTIONS,
} from "../src/command/options/command-options";
import { FLAG_OPTIONS, SHORTHAND_OPTIONS } from "../src/command/options/flag-options";
import { compileModules } from "./support/compiler";
import { SUBPATHS } from "./support/entry-points";
import { completionDocs, exportsOf, hoverDoc } from "./support/hover";
import { root, script } from "./support/processes";

const NEED_AN_EXAMPLE = {
  argform: "parse compile command defineFlags defineType oneOf fromSchema builtins UsageError",
  "argform/app": "defineCommand main",
  "argform/extras": "extras",
  "argform/files": "configFiles",
  "argform/flag": "FlagSet",
  "argform/grammar": "parseFormat",
  "argform/manual": "manPage markdown configSchema",
  "argform/prompt": "ask",
};

describe("the exports of the built package", () => {
  let exported: ReturnType<typeof exportsOf>;
  before(() => {
    // The ESLint plugin's entry point exports one object, and no function or class.
    exported = exportsOf(SUBPATHS.filter((subpath) => subpath !== "argform/eslint"));
  });

  it("have doc comments, and so do their methods", () => {
    expect(exported).to.have.length.above(150);
    expect(exported.filter(({ doc }) => doc === "").map(({ name }) => name)).to.eql([]);
  });

  it("have an @example if they are a main function of their entry point", () => {
    const needed = Object.entries(NEED_AN_EXAMPLE).flatMap(([subpath, names]) =>
      names.split(" ").map((name) => `${subpath} ${name}`),
    );
    const withExample = exported.filter(({ hasExample }) => hasExample).map(({ name }) => name);
    expect(needed.filter((name) => !withExample.includes(name))).to.eql([]);
  });
});

const IMPORTS = `import { command, defineFlags, subcommand } from "argform";
import { defineCommand } from "argform/app";
`;

/** Calls with a cursor, each with the table of the options that an author may write there. */
const POSITIONS: [string, object][] = [
  ["command({ ‸ })", { ...COMMON_OPTIONS, ...ROOT_OPTIONS }],
  ["command({ commands: { push: { ‸ } } })", { ...COMMON_OPTIONS, ...SUBCOMMAND_OPTIONS }],
  ["subcommand({ ‸ })", { ...COMMON_OPTIONS, ...SUBCOMMAND_OPTIONS }],
  [
    "defineCommand({ ‸ })",
    { ...COMMON_OPTIONS, ...ROOT_OPTIONS, ...SUBCOMMAND_OPTIONS, ...APP_COMMAND_OPTIONS },
  ],
  ["command({ flags: { port: { ‸ } } })", { ...FLAG_OPTIONS, ...SHORTHAND_OPTIONS }],
  ["defineCommand({ flags: { port: { ‸ } } })", { ...FLAG_OPTIONS, ...SHORTHAND_OPTIONS }],
  ["defineFlags({ port: { ‸ } })", { ...FLAG_OPTIONS, ...SHORTHAND_OPTIONS }],
  ["command({ standardFlags: { ‸ } })", BUILT_IN_FLAG_OPTIONS],
  ["command({ examples: [{ ‸ }] })", EXAMPLE_OPTIONS],
];

describe("an editor offers every option with a doc comment", () => {
  for (const [call, table] of POSITIONS) {
    it(`in ${call}`, () => {
      const options = Object.keys(table);
      const docs = completionDocs(IMPORTS + call, options);
      expect(options.filter((_, index) => !docs[index])).to.eql([]);
    });
  }
});

describe("an editor shows the doc comment of an option that is already written", () => {
  const flags = '{ all: "b", port: { type: "i", ‸short: "p" } }';
  const cases = [
    ['command({ ‸name: "ship" })', "The program's name"],
    ['command({ commands: { remove: { ‸aliases: ["rm"] } } })', "Other names"],
    ['defineCommand({ ‸args: "s", run() {} })', "positional arguments"],
    [`command({ flags: ${flags} })`, "one-character name"],
    [`command({ commands: { push: { flags: ${flags} } } })`, "one-character name"],
    [`subcommand({ flags: ${flags} })`, "one-character name"],
    [`defineCommand({ flags: ${flags}, run() {} })`, "one-character name"],
    [`defineFlags(${flags})`, "one-character name"],
  ] as const;
  for (const [call, text] of cases) {
    it(`in ${call}`, () => expect(hoverDoc(IMPORTS + call)).to.include(text));
  }
});

/** The code of each `@example` in a source file. The code is empty if it is not in a `ts` block. */
function examplesIn(path: string) {
  const text = readFileSync(join(root, path), "utf8");
  return [...text.matchAll(/@example\b(?:\n +\* ```ts\n([^]*?) +\* ```\n)?/g)].map((match) => ({
    location: `${path}:${text.slice(0, match.index).split("\n").length}`,
    code: (match[1] ?? "").replace(/^ +\* ?/gm, ""),
  }));
}

describe("the @example", () => {
  const examples = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => examplesIn(`src/${name}`));
  let compiled: ReturnType<typeof compileModules>;
  before(() => {
    compiled = compileModules(examples.map(({ code }) => code));
  });

  examples.forEach(({ location, code }, index) => {
    it(`at ${location} compiles, runs, and prints what its comments say`, () => {
      expect(code).to.match(/ from "argform/);
      expect(compiled[index]!.errors).to.eql([]);
      const javascript = ts.transpile(code, {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ES2022,
      });
      const { stdout, ...outcome } = script(javascript, [], { env: { HOME: "/home/me" } });
      expect(outcome).to.eql({ status: 0, stderr: "" });
      const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
      expect(stdout.split("\n")).to.include.members(promised);
    });
  });
});
