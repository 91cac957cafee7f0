// On each Tab, a shell's completion script runs the program with arguments such as
// `--complete-line zsh/2 "ship pu" :`. That is a call. The program prints an answer, which lists
// the possible completions, called candidates. This file recognizes a call and reads its arguments.
//
// Users keep copies of the scripts in their shell's configuration, so both versions of this
// protocol must keep working. test/released/ has the scripts of each release.
//
//   Version  Arguments after --complete-line   Possible first lines of the answer
//   1        bash LINE WORD                    words, files
//   1        zsh LINE, or fish LINE            words, files
//   2        bash/2 LINE :WORD                 words, files, dirs
//   2        zsh/2 LINE :, or fish/2 LINE :    words, files, dirs
//   2        powershell/2, or nushell/2        words, files
//
// LINE is the command line up to the cursor. WORD is the last part of LINE, which the shell will
// replace. The colon in front keeps Node from taking a WORD such as `--env-file` for an option of
// its own. zsh and fish send no WORD, so in version 2 their last argument is the colon alone.
//
// On Windows, npm starts a program through a .cmd wrapper. If LINE were an argument, cmd.exe would
// interpret its special characters, and could even run a part of it as a command. So the scripts
// for PowerShell and Nushell send `{ "line": LINE, "word": WORD }` as JSON in the environment
// variable ARGFORM_COMPLETING. Their LINE starts after the program's name.
//
// The current scripts for bash, zsh and fish set ARGFORM_COMPLETING to 1, to show that the call
// comes from a script and was not typed by the user. A call can still arrive without the variable,
// because older scripts do not set it, and a wrapper may clear it.
//
// The first line of the answer is a keyword. Each further line is one candidate, in a layout that
// the shell's file in shells/ defines. The keyword `words` means that those are all the candidates.
// `files` and `dirs` ask the shell to add paths. In version 1, no candidate follows `files`.
import { processArguments } from "../../runtime/host/environment";
import type { ArgumentIssue } from "../../runtime/issue";
import type { CommandNode } from "../compile/command-node";
import type { Shell } from "../options/shells";
import { scanArgv } from "../scan/scan";
import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE, type CompletionRequest } from "./request";

/** The request that a completion script sends on a Tab press. */
export interface ScriptCall {
  readonly shell: Shell;
  /** The version of the protocol that the script speaks. */
  readonly version: 1 | 2;
  /**
   * The arguments before `--complete-line`. If the script reached the program through an alias such
   * as `sp='ship push'`, this is `["push"]`.
   */
  readonly leadingArgs: readonly string[];
  /** The command line up to the cursor. */
  readonly line: string;
  /** The last part of `line`, which a candidate will replace. Empty if the script does not say. */
  readonly replaced: string;
}

/**
 * Says whether a command line is a call from a completion script (`tab`), or a command that
 * the user wants to run (`ordinary`). If it could be either, it is `unsure`, and nothing may run.
 */
export type RequestClassification =
  | { readonly kind: "tab"; readonly call: ScriptCall }
  | { readonly kind: "ordinary" }
  | { readonly kind: "unsure"; readonly issue: ArgumentIssue };

/** The arguments that one shell's script sends in one version of the protocol. */
interface Form {
  readonly shell: Shell;
  readonly version: 1 | 2;
  /**
   * A pattern for each argument that follows the shell's name. If the list is empty, the script
   * sends LINE in ARGFORM_COMPLETING.
   */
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
  /** Whether the shell's name is followed by an argument that fits each of `form.parameters`. */
  readonly isExact: boolean;
  /** Whether argv ends with the form's last argument. */
  readonly endsArgv: boolean;
}

const ORDINARY: RequestClassification = { kind: "ordinary" };

const AMBIGUOUS: RequestClassification = {
  kind: "unsure",
  issue: {
    code: "unexpected-value",
    message: `cannot tell whether ${COMPLETE_LINE_FLAG} is data or comes from a completion script, so nothing was run`,
    source: "argv",
  },
};

const CALL_IS_LOST: RequestClassification = {
  kind: "unsure",
  issue: {
    code: "unexpected-value",
    message: `${COMPLETING_VARIABLE} is set, as it is during Tab completion, so nothing was run; unset it to run the command`,
    source: "env",
  },
};

/**
 * Decides from argv and the value of ARGFORM_COMPLETING, both in `request`, whether a completion
 * script started the program. `root` is the program's top command. `runsHandler` says whether the
 * caller would run the command's handler for an ordinary command line, as `cli.run` and `main` do.
 */
export function classifyRequest(
  root: CommandNode,
  request: CompletionRequest,
  runsHandler: boolean,
): RequestClassification {
  const matches = findMatches(request.argv);
  const match = matches.find(({ endsArgv }) => endsArgv) ?? matches[0];

  if (request.variable) {
    if (match) return readCall(request, match);
    // ARGFORM_COMPLETING says that the user pressed Tab, but the argv being parsed has no call.
    // There are two possible reasons:
    //
    // - The call is in `process.argv`, and the program is parsing some other list, such as
    //   `parse([])` to get the defaults. That parse is harmless, as long as it runs no handler.
    // - A wrapper such as `npm run` has dropped the call from the arguments. Going on would then
    //   run the user's command on a Tab press.
    return !runsHandler && processArguments().includes(COMPLETE_LINE_FLAG)
      ? ORDINARY
      : CALL_IS_LOST;
  }

  if (!match) return ORDINARY;
  if (!match.endsArgv) {
    // A script puts its call at the very end of argv, but this one is incomplete or has more
    // arguments after it. If it also stands where flags are no longer read, as after `--`, then
    // `--complete-line` is just one of the user's positional arguments.
    const { flagsEnd = Infinity } = scanArgv(root, request.argv);
    if (match.index >= flagsEnd) return ORDINARY;
  }
  if (match.index === 0) return readCall(request, match);
  // Other arguments come first, as in `ship push --complete-line zsh x`. A user could have typed
  // that. But an older script, which sets no variable, produces the same argv when the user presses
  // Tab after an alias for `ship push`. The two cannot be told apart.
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

function readCall(
  { argv, variable }: CompletionRequest,
  { index, form }: Match,
): RequestClassification {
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
