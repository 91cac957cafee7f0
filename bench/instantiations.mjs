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

export const SUBJECTS = {
  "10-specifier format":
    'export const last: number = parse("is[]5f32 ui16 *b []1..s c64 i64 r by", [])[9];',
  "30-flag command": `export const port: number = command({ flags: { ${flags.join(", ")} } }).parse([]).flags.flag2;`,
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
