import { programName } from "../runtime/host";
import type { ArgumentIssue } from "../runtime/issue";
import { builtins } from "../types/builtins";
import { checkOptions, ROOT_OPTIONS } from "./define/check-definition";
import { complete } from "./complete/complete";
import { CALLBACK, completionScript } from "./complete/completion-scripts";
import type { CommandDefinition, Sources } from "./define/definition";
import { renderHelp, type HelpOptions } from "./help/help";
import { compileRoot, type Level } from "./define/level";
import { resolve, type Line } from "./read/resolve";
import { Scan } from "./read/scan";
import { COMPLETION, HELP, SHELLS, standardFlags, VERSION } from "./define/standard-flags";

export interface Program {
  readonly root: Level;
  readonly name: string | undefined;
  readonly version: string | undefined;
}

/** Why a line gives no result: its faults, or one request for text such as help. */
export interface Refusal {
  readonly issues: readonly ArgumentIssue[];
  readonly level: Level;
}

export function compileProgram(definition: CommandDefinition): Program {
  checkOptions("command", definition, ROOT_OPTIONS);
  const { name, version, types = builtins } = definition;
  const root = compileRoot(definition, types, standardFlags(types, version !== undefined));
  return { root, name, version };
}

export function nameOf({ name }: Program): string {
  return name ?? (programName().split(/[/\\]/).at(-1) || "program");
}

/** `layout` is called only if the line asks for help. */
export function readLine(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
  layout?: () => HelpOptions,
): Line | Refusal {
  if (argv[0] === CALLBACK) {
    const [, shell = "", line = "", replaced = ""] = argv;
    const message = complete(program.root, shell, line, replaced);
    return { issues: [{ code: "completion-requested", message }], level: program.root };
  }
  const scan = new Scan(program.root, argv);
  const request = requestIn(program, scan, layout);
  if (request) return { issues: [request], level: scan.level };
  const line = scan.lost ? undefined : resolve(scan, sources);
  return line && !scan.report.failed ? line : { issues: scan.report.issues, level: scan.level };
}

function requestIn(
  program: Program,
  { values, places, level }: Scan,
  layout: (() => HelpOptions) | undefined,
): ArgumentIssue | undefined {
  if (values[HELP])
    return { code: "help-requested", message: renderHelp(nameOf(program), level, layout?.()) };
  if (values[VERSION]) return { code: "version-requested", message: program.version ?? "" };
  return places[COMPLETION] === undefined ? undefined : scriptRequest(program, values[COMPLETION]);
}

function scriptRequest(program: Program, given: unknown): ArgumentIssue | undefined {
  const shell = SHELLS.find((known) => known === given);
  return (
    shell && { code: "completion-requested", message: completionScript(shell, nameOf(program)) }
  );
}
