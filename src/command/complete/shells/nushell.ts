import { COMPLETE_LINE_FLAG, COMPLETING_VARIABLE } from "../callback";
import { expandHome } from "../paths";
import { joinPieces, piecePattern, type Piece, type TypedLine } from "../typed-line";
import type { ShellAdapter } from "./adapter";

/** Nushell inserts a candidate exactly as it is given, in place of a whole argument and its quotes. */
export const nushell: ShellAdapter = {
  script,
  split,
  // Nushell completes paths by itself only when the script gives it no list.
  canCompletePaths: ({ prefix, onlyFolders }, hasOtherCandidates) =>
    prefix === "" && !onlyFolders && !hasOtherCandidates,
  addsSpaceAfterFolder: false,
  // Nushell would not expand a `~` in quotes.
  formatCandidate: (text, summary) => `${quoteIfNeeded(expandHome(text))}\t${summary}`,
};

// A backslash is an escape only in double quotes, so Windows paths need no care.
const PIECE = piecePattern(
  /(?<space>\s+)/,
  /(?<quote>['`])(?<literal>[^]*?)(?:\k<quote>|$)/,
  /"(?<doubleQuoted>(?:[^"\\]|\\[^]?)*)"?/,
  /[^\s'"`]+/,
);

/** The script sends only what follows the program's name, and Nushell has removed redirections. */
function split(text: string): TypedLine {
  return joinPieces([...text.matchAll(PIECE)].map(readPiece));
}

function readPiece({ 0: text, groups = {} }: RegExpMatchArray): Piece {
  const { space, literal, doubleQuoted } = groups;
  if (space) return { kind: "space" };
  return { kind: "text", text: literal ?? doubleQuoted?.replace(/\\(["'\\])/g, "$1") ?? text };
}

/** Without quotes, Nushell would expand `...` to `../..`. */
function quoteIfNeeded(text: string): string {
  const isPlain = /^[\p{L}\p{M}\p{N}_./:=,+@-]+$/u.test(text) && !text.includes("...");
  return isPlain ? text : quote(text);
}

function quote(text: string): string {
  return text.includes("'") ? `"${text.replace(/["\\]/g, "\\$&")}"` : `'${text}'`;
}

/**
 * The script declares the program as an `extern` with no parameters, so Nushell passes it any
 * arguments. It runs only the program's file, and evaluates nothing on the command line.
 */
function script(name: string, functionName: string): string {
  return `def ${functionName} [spans: list<string>] {
  # The line travels in a variable, because cmd.exe would interpret an argument of a .cmd shim.
  let call = { line: ($spans | skip 1 | str join ' '), word: ($spans | last) } | to json --raw
  let answer = try {
    with-env { ${COMPLETING_VARIABLE}: $call } {
      '' | run-external ${quote(name)} '${COMPLETE_LINE_FLAG}' 'nushell/2' | complete | get stdout | lines
    }
  } catch { [] }

  # The answer is words or files, and then one candidate a line. For null, Nushell offers files.
  # An early return would not do: Nushell takes it for a failure, and offers nothing.
  if $answer.0? == 'words' { $answer | skip 1 | parse "{value}\\t{description}" } else { null }
}

@complete ${functionName}
extern ${quote(name)} []`;
}
