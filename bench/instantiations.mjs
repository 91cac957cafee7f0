import { join } from "node:path";
import ts from "typescript";

const FLAGS = [
  '"b"',
  '"s"',
  '{ type: "ui16", default: 80 }',
  '{ type: "[]..s", separator: "," }',
  '{ type: "f32", required: true }',
];
const flags = Array.from(
  { length: 30 },
  (_, index) => `flag${index}: ${FLAGS[index % FLAGS.length]}`,
);

const names = Array.from({ length: 50 }, (_, index) => `do${index}`);
const commands = names.map(
  (name) =>
    `${name}: { args: "to:s", flags: { ${flags
      .slice(0, 20)
      .map((flag) => name + flag)
      .join(", ")} } }`,
);
const handlers = names.map((name) => `${name}: ({ flags }) => flags.${name}flag2`);

export const SUBJECTS = {
  "10-specifier format":
    'export const last: number = parse("is[]5f32 ui16 *b []1..s c64 i64 r by", [])[9];',
  "30-flag command": `export const port: number = command({ flags: { ${flags.join(", ")} } }).parse([]).flags.flag2;`,
  "50-command program": `void command({ commands: { ${commands.join(", ")} } }).run({ ${handlers.join(", ")} });`,
};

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
  host.readFile = (name) =>
    name === file ? `import { command, parse } from "argform";\n${code}` : readFile(name);
  const program = ts.createProgram([file], options, host);
  const [fault] = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, "\n"));
  return program.getInstantiationCount();
}
