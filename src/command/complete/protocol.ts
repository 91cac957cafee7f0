// How a completion script calls the program. Users save these scripts, so every form below must keep
// working. test/released/ has the scripts of each release.
//
//   Version  Arguments after --complete-line   First line of the answer
//   1        bash LINE WORD                    words, files
//   1        zsh LINE, or fish LINE
//   2        bash/2 LINE :WORD                 words, files, dirs
//   2        zsh/2 LINE :, or fish/2 LINE :
//   2        powershell/2, or nushell/2
//
// LINE is the command line up to the cursor. WORD is the end of LINE that the shell will replace. The
// colon in front keeps Node from taking a WORD such as `--env-file` for an option of its own.
//
// On Windows, npm's shims and cmd.exe would mangle or even run LINE. So the scripts for PowerShell and
// Nushell send `{ "line": LINE, "word": WORD }` as JSON in ARGFORM_COMPLETING. Their LINE starts after
// the program's name.
//
// After the first line, the answer has one candidate a line, in the format of the shell's adapter.
// `files` and `dirs` ask the shell to add paths. In version 1, no candidate follows `files`.
//
// The other scripts set ARGFORM_COMPLETING to 1. Older ones do not, and a wrapper may clear it.
import { processArguments } from "../../runtime/host/environment";
import type { ArgumentIssue } from "../../runtime/issue";
import type { CommandNode } from "../compile/command-node";
import type { Shell } from "../options/shells";
import { scanArgv } from "../scan/scan";
import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE, type CompletionRequest } from "./callback";

/** What a completion script has sent. */
export interface ScriptCall {
  readonly shell: Shell;
  readonly version: 1 | 2;
  /** The arguments that an alias or a function put before the call, such as `push` in `ship push`. */
  readonly leadingArgs: readonly string[];
  /** The command line up to the cursor. */
  readonly line: string;
  /** The end of `line` that the shell will replace with a candidate. Empty if the script does not say. */
  readonly replaced: string;
}

/** Whether a command line is a Tab press, is ordinary data, or cannot safely be taken for either. */
export type Decision =
  | { readonly kind: "tab"; readonly call: ScriptCall }
  | { readonly kind: "ordinary" }
  | { readonly kind: "unsure"; readonly issue: ArgumentIssue };

/** One row of the table above. */
interface Form {
  readonly shell: Shell;
  readonly version: 1 | 2;
  /** A pattern for each argument that follows the shell's name. With none, LINE is in the variable. */
  readonly parameters: readonly RegExp[];
}

const ANY_TEXT = /^/;

const FORMS = new Map<string | undefined, Form>([
  ["bash", { shell: "bash", version: 1, parameters: [ANY_TEXT, ANY_TEXT] }],
  ["zsh", { shell: "zsh", version: 1, parameters: [ANY_TEXT] }],
  ["fish", { shell: "fish", version: 1, parameters: [ANY_TEXT] }],
  ["bash/2", { shell: "bash", version: 2, parameters: [ANY_TEXT, /^:/] }],
  ["zsh/2", { shell: "zsh", version: 2, parameters: [ANY_TEXT, /^:$/] }],
  ["fish/2", { shell: "fish", version: 2, parameters: [ANY_TEXT, /^:$/] }],
  ["powershell/2", { shell: "powershell", version: 2, parameters: [] }],
  ["nushell/2", { shell: "nushell", version: 2, parameters: [] }],
]);

/** A `--complete-line` in argv that is followed by the name of a shell. */
interface Match {
  readonly index: number;
  readonly form: Form;
  /** Whether all of the form's arguments follow. */
  readonly isExact: boolean;
  /** Whether argv ends with the form's last argument. */
  readonly endsArgv: boolean;
}

const ORDINARY: Decision = { kind: "ordinary" };

const AMBIGUOUS: Decision = {
  kind: "unsure",
  issue: {
    code: "unexpected-value",
    message: `cannot tell whether ${COMPLETE_LINE_FLAG} is data or comes from a completion script, so nothing was run`,
    source: "argv",
  },
};

const CALL_IS_LOST: Decision = {
  kind: "unsure",
  issue: {
    code: "unexpected-value",
    message: `${COMPLETING_VARIABLE} is set, as it is during Tab completion, so nothing was run; unset it to run the command`,
    source: "env",
  },
};

/** Decides what a request is. `runsHandler` says whether a handler would run if it is data. */
export function classifyRequest(
  root: CommandNode,
  request: CompletionRequest,
  runsHandler: boolean,
): Decision {
  const matches = findMatches(request.argv);
  const match = matches.find(({ endsArgv }) => endsArgv) ?? matches[0];

  if (request.variable) {
    if (match) return readCall(request, match);
    // If the call has reached this process, then this parse is a side job, such as `parse([])` to
    // get the defaults. Otherwise a wrapper has swallowed the call, as `npm run` does.
    return !runsHandler && processArguments().includes(COMPLETE_LINE_FLAG)
      ? ORDINARY
      : CALL_IS_LOST;
  }

  if (!match) return ORDINARY;
  if (!match.endsArgv) {
    // A user's arguments after `--`, or those of a verbatim command, are passed on untouched.
    const { flagsEnd = Infinity } = scanArgv(root, request.argv);
    if (match.index >= flagsEnd) return ORDINARY;
  }
  if (match.index === 0) return readCall(request, match);
  // An older script that calls through an alias or a function looks just like this.
  return match.isExact ? AMBIGUOUS : ORDINARY;
}

function findMatches(argv: readonly string[]): Match[] {
  return argv.flatMap((argument, index) => {
    const form = argument === COMPLETE_LINE_FLAG ? FORMS.get(argv[index + 1]) : undefined;
    if (!form) return [];
    const end = index + 2 + form.parameters.length;
    const isExact =
      end <= argv.length &&
      form.parameters.every((pattern, offset) => pattern.test(argv[index + 2 + offset] ?? ""));
    return { index, form, isExact, endsArgv: isExact && end === argv.length };
  });
}

function readCall({ argv, variable }: CompletionRequest, { index, form }: Match): Decision {
  const { shell, version, parameters } = form;
  const sent =
    parameters.length > 0
      ? readArguments(argv.slice(index + 2, index + 2 + parameters.length), version)
      : readVariable(variable);
  if (!sent) return AMBIGUOUS;
  return { kind: "tab", call: { shell, version, leadingArgs: argv.slice(0, index), ...sent } };
}

type SentLine = Pick<ScriptCall, "line" | "replaced">;

function readArguments([line = "", word = ""]: readonly string[], version: 1 | 2): SentLine {
  return { line, replaced: version === 1 ? word : word.slice(1) };
}

function readVariable(json: string): SentLine | undefined {
  try {
    const sent: unknown = JSON.parse(json);
    const line: unknown = Reflect.get(Object(sent), "line");
    const word: unknown = Reflect.get(Object(sent), "word");
    if (typeof line !== "string" || typeof word !== "string") return undefined;
    return { line, replaced: word };
  } catch {
    return undefined;
  }
}
