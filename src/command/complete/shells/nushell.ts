// On each Tab, the Nushell script in this file runs the program with `--complete-line`, and sends
// it the command line typed so far. The program prints the possible completions, called candidates,
// and the script hands them to Nushell. ../protocol.ts describes that exchange.

import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE } from "../request";
import { expandHome } from "../paths";
import { joinPieces, piecePattern, type TypedLinePiece, type TypedLine } from "../typed-line";
import type { ShellAdapter } from "./adapter";

/**
 * Tab completion for Nushell. Nushell replaces the whole argument under the cursor, quotes
 * included, with a candidate exactly as it is given. So each candidate has to be quoted here.
 */
export const nushell: ShellAdapter = {
  script,
  split,
  // Decides whether Nushell lists the matching files itself, instead of argform listing them.
  // Nushell does that only when the script returns null in place of the candidates. It cannot be
  // limited to folders, or told to skip a `prefix` such as `--file=` before the path.
  canCompletePaths: ({ prefix, onlyFolders }, hasOtherCandidates) =>
    prefix === "" && !onlyFolders && !hasOtherCandidates,
  addsSpaceAfterFolder: false,
  // Nushell does not expand a `~` inside quotes, so it is replaced by the home folder here.
  formatCandidate: (text, summary) => `${quoteIfNeeded(expandHome(text))}\t${summary}`,
};

// Matches one piece of a command line: white space, a quoted string or plain text. A backslash is
// an escape only in double quotes, so an unquoted Windows path is plain text.
const PIECE = piecePattern(
  /(?<space>\s+)/,
  /(?<quote>['`])(?<literal>[^]*?)(?:\k<quote>|$)/,
  /"(?<doubleQuoted>(?:[^"\\]|\\[^]?)*)"?/,
  /[^\s'"`]+/,
);

/**
 * Splits the typed command line into arguments. The text that the script sends has no program name
 * and no redirections, so there is nothing to drop.
 */
function split(text: string): TypedLine {
  return joinPieces([...text.matchAll(PIECE)].map(readPiece));
}

function readPiece({ 0: text, groups = {} }: RegExpMatchArray): TypedLinePiece {
  const { space, literal, doubleQuoted } = groups;
  if (space) return { kind: "space" };
  return { kind: "text", text: literal ?? doubleQuoted?.replace(/\\(["'\\])/g, "$1") ?? text };
}

/** Quotes text with special characters. That includes `...`, which Nushell expands to `../..`. */
function quoteIfNeeded(text: string): string {
  const isPlain = /^[\p{L}\p{M}\p{N}_./:=,+@-]+$/u.test(text) && !text.includes("...");
  return isPlain ? text : quote(text);
}

function quote(text: string): string {
  return text.includes("'") ? `"${text.replace(/["\\]/g, "\\$&")}"` : `'${text}'`;
}

/**
 * Returns the completion script. Its last two lines attach the completion function to the program.
 * `extern` is how Nushell declares an external program. The empty `[]` does not forbid arguments:
 * Nushell passes undeclared arguments on to an external program.
 *
 * Pressing Tab never runs code that the user has typed. The script sends the typed line to the
 * program as plain text.
 */
function script(name: string, functionName: string): string {
  return `def ${functionName} [spans: list<string>] {
  # Send the typed line in an environment variable. On Windows the program may be a .cmd
  # wrapper, and cmd.exe would interpret special characters in an argument.
  let call = { line: ($spans | skip 1 | str join ' '), word: ($spans | last) } | to json --raw
  let answer = try {
    with-env { ${COMPLETING_VARIABLE}: $call } {
      '' | run-external ${quote(name)} '${COMPLETE_LINE_FLAG}' 'nushell/2' | complete | get stdout | lines
    }
  } catch { [] }

  # The program prints a keyword. After "words" comes one completion on each line.
  # For the keyword "files", the result is null, which makes Nushell offer files.
  # Do not use "return" here: Nushell takes that for a failure, and offers nothing.
  if $answer.0? == 'words' { $answer | skip 1 | parse "{value}\\t{description}" } else { null }
}

@complete ${functionName}
extern ${quote(name)} []`;
}
