import { programName } from "../runtime/host";
import type { ArgumentIssue } from "../runtime/issue";
import { builtins } from "../types/builtins";
import { CALLBACK } from "./complete/callback";
import { checkOptions, ROOT_OPTIONS } from "./define/check-definition";
import type { CommandDefinition, Sources } from "./define/definition";
import { compileLevel, type Level } from "./define/level";
import { COMPLETION, HELP, standardFlags, VERSION } from "./define/standard-flags";
import type { HelpOptions } from "./help/help";
import { resolve, type Line, type Origins } from "./read/resolve";
import { Scan } from "./read/scan";
import { withoutSecrets } from "./read/secrets";
import { answerCallback, requestIn } from "./requests";

export interface Program {
  readonly root: Level;
  readonly name: string | undefined;
  readonly version: string | undefined;
}

/** Why a line gives no result: its faults, or one request for text such as help. */
export interface Refusal {
  readonly issues: readonly ArgumentIssue[];
  readonly level: Level;
  /** For a completion, the text once every callback has answered. */
  readonly settled?: () => Promise<string>;
}

/** What only some callers need of a reading. */
export interface Extras {
  /** Called only if the line asks for help. */
  readonly layout?: () => HelpOptions;
  readonly origins?: Origins;
}

export function compileProgram(definition: CommandDefinition): Program {
  checkOptions("command", definition, ROOT_OPTIONS);
  const { name, version, envPrefix, types = builtins } = definition;
  const context = { types, envPrefix, isFragment: false };
  const root = compileLevel("", definition, {
    parent: undefined,
    context,
    standard: standardFlags(definition),
  });
  return { root, name, version };
}

export function nameOf({ name }: Program): string {
  return name ?? (programName().split(/[/\\]/).at(-1) || "program");
}

export function readLine(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
  extras?: Extras,
): Line | Refusal {
  const mayCallBack =
    argv[0] === CALLBACK || (argv.length > 4 && argv[argv.length - 4] === CALLBACK);
  const answer = mayCallBack ? answerCallback(program, argv, sources) : undefined;
  return answer ?? scanLine(program, argv, sources, extras);
}

/** Reads a line that a person typed, and not a completion script. */
export function scanLine(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
  extras?: Extras,
): Line | Refusal {
  const scan = new Scan(program.root, argv);
  const { values, report } = scan;
  if (scan.asksForHelp || values[HELP] || values[VERSION] || values[COMPLETION]) {
    const request = requestIn(program, scan, extras?.layout);
    if (request) return { issues: [request], level: scan.named };
  }
  const line = scan.lost ? undefined : resolve(scan, sources, extras?.origins);
  if (line && !report.failed) return line;
  return { issues: withoutSecrets(program.root, argv, report.issues), level: scan.named };
}
