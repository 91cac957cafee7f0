// Measures how much work argform's types are for the compiler. The count of instantiations does
// not depend on the machine, so tests can hold it to a budget.
import { join } from "node:path";
import ts from "typescript";

const range = (length) => Array.from({ length }, (_, index) => index);

const COMMON_FLAGS = [
  '"b"',
  '"s"',
  '{ type: "ui16", default: 80 }',
  '{ type: "[]..s", separator: "," }',
  '{ type: "f32", required: true }',
];

/** The source of `count` flags that cycle through the common definitions. */
function commonFlags(prefix, count) {
  return range(count).map((n) => `${prefix}${n}: ${COMMON_FLAGS[n % COMMON_FLAGS.length]}`);
}

function fiftyCommands() {
  const names = range(50).map((n) => `do${n}`);
  const commands = names.map(
    (name) => `${name}: { args: "to:s", flags: { ${commonFlags(`${name}flag`, 20)} } }`,
  );
  const handlers = names.map((name) => `${name}: ({ flags }) => flags.${name}flag2`);
  return `void command({ commands: { ${commands} } }).run({ ${handlers} });`;
}

/**
 * The options of command number `n`, and a handler's body that reads all of its 15 flags. Keys,
 * labels, defaults, choices and bounds differ in every command, so the compiler cannot reuse them.
 */
function realisticCommand(n) {
  const flags = Object.entries({
    force: '"b"',
    quiet: `{ type: "b", short: "q", help: "Say less ${n}." }`,
    dry: `{ type: "b", help: "Only print ${n}." }`,
    name: '"s"',
    out: `{ type: "s", short: "o", placeholder: "file", help: "Output ${n}." }`,
    host: `"s=host${n}"`,
    port: `{ type: "ui16=${8000 + n}", help: "Port ${n}." }`,
    mode: `{ type: "s(fast${n}|safe${n}|off)=off", help: "Mode ${n}." }`,
    format: `"s(json|text${n})"`,
    retries: `{ type: "i(0..${n + 3})", default: 2 }`,
    ratio: `{ type: "f", default: 0.${n + 1} }`,
    tags: `{ type: "[]..s", separator: ",", help: "Tags ${n}." }`,
    token: `{ type: "s", env: "TOKEN_${n}", required: true, secret: true }`,
    level: '{ type: "i", count: true, short: "l" }',
    jobs: `"ui=${n + 1}"`,
  });
  const definitions = flags.map(([key, definition]) => `${key}${n}: ${definition}`);
  return {
    name: `do${n}`,
    options: `help: "Command ${n}.", args: "source${n}:s target?:s", flags: { ${definitions} }`,
    body: `[args.source${n}, ${flags.map(([key]) => `flags.${key}${n}`)}].length`,
  };
}

const commands = range(100).map(realisticCommand);
const root = `{ name: "ship", flags: { verbose: "b" }, commands: { ${commands.map(({ name }) => name)} } }`;

const withDefineCommand = [
  ...commands.map(
    ({ name, options, body }) =>
      `const ${name} = defineCommand({ ${options}, run: ({ args, flags }) => ${body} });`,
  ),
  `void main(defineCommand(${root}));`,
];

const withSubcommand = [
  ...commands.flatMap(({ name, options, body }) => [
    `const ${name} = subcommand({ ${options} });`,
    `const ${name}Handler = ({ args, flags }: LineOf<typeof cli, "${name}">) => ${body};`,
  ]),
  `const cli = command(${root});`,
  `void cli.run({ ${commands.map(({ name }) => `${name}: ${name}Handler`)} });`,
];

/** The programs to measure, by title. */
export const SUBJECTS = {
  "10-specifier format":
    'export const last: number = parse("is[]5f32 ui16 *b []1..s c64 i64 r by", [])[9];',
  "30-flag command": `export const port: number = command({ flags: { ${commonFlags("flag", 30)} } }).parse([]).flags.flag2;`,
  "50-command program": fiftyCommands(),
  "100 commands with subcommand and LineOf": withSubcommand.join("\n"),
  "100 commands with defineCommand": withDefineCommand.join("\n"),
};

const IMPORTS = `import { command, parse, subcommand, type LineOf } from "argform";
import { defineCommand, main } from "argform/app";`;

/** How many types the checker instantiates for `code`, against the built declarations. */
export function instantiations(code) {
  const file = join(import.meta.dirname, "subject.mts");
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile;
  host.readFile = (name) => (name === file ? `${IMPORTS}\n${code}` : readFile(name));
  const program = ts.createProgram([file], options, host);
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  return program.getInstantiationCount();
}
