// The parts of Tab completion that bash, zsh and fish share, mainly the splitting of a half-typed
// command line into arguments.
import type { PathSource } from "../candidate-sources";
import { joinPieces, piecePattern, type TypedLinePiece, type TypedLine } from "../typed-line";

/**
 * A launcher is a command that runs the rest of its command line, as `sudo` does in
 * `sudo ship push`. This string lists them as the alternatives of a regular expression.
 */
export const LAUNCHERS = "env|command|builtin|exec|time|nohup|sudo|doas|noglob|and|or|not";

/**
 * The characters that make a shell alias unsafe to run on a Tab press, escaped for use inside
 * `[...]` in a bash or zsh pattern.
 *
 * A completion script gets its completions by running the program with `--complete-line`. If the
 * program can be reached only through the user's alias, the script runs that alias instead. One of
 * these characters in the alias could start a second command, or comment out `--complete-line`.
 */
export const UNSAFE_IN_ALIAS = "\\;\\&\\|\\<\\>\\(\\`\\#$'\\n'";

// Matches one piece of a command line: white space, a redirection such as `2>`, a quoted string
// whose closing quote may not be typed yet, a backslash escape, or plain text.
const PIECE = piecePattern(
  /(?<space>\s+)/,
  /(?<redirection>(?:\d+|&)?(?:>>|>\||>&|<<<|<<|<&|<>|[<>]))/,
  /'(?<singleQuoted>[^']*)(?<singleEnd>'?)/,
  /"(?<doubleQuoted>(?:[^"\\]|\\[^]?)*)(?<doubleEnd>"?)/,
  /\\(?<escaped>[^]?)/,
  /[^\s'"\\<>]+/,
);

/**
 * Splits a command line, and drops everything up to and including the program's name.
 * `env A=1 ship push --f` gives the arguments `["push"]`, and `--f` as the one being completed.
 */
export function splitUnixLine(text: string, programName: string): TypedLine {
  const line = joinPieces([...text.matchAll(PIECE)].flatMap(readPiece));
  return { ...line, args: line.args.slice(findProgram(line.args, programName) + 1) };
}

function readPiece({ 0: text, groups = {} }: RegExpMatchArray): TypedLinePiece | [] {
  const { space, redirection, singleQuoted, singleEnd, doubleQuoted, doubleEnd, escaped } = groups;
  if (space) return { kind: "space" };
  if (redirection) return { kind: "redirection" };
  if (singleQuoted !== undefined) {
    return { kind: "text", text: singleQuoted, openQuote: singleEnd ? "" : "'" };
  }
  if (doubleQuoted !== undefined) {
    const unescaped = doubleQuoted.replace(/\\(["$`\\])|\\\n/g, "$1");
    return { kind: "text", text: unescaped, openQuote: doubleEnd ? "" : '"' };
  }
  // A backslash before a line break only continues the command line.
  return escaped === "\n" ? [] : { kind: "text", text: escaped ?? text };
}

/**
 * Returns the index of the program's name. If the name is absent, the user typed an alias for it.
 * The alias is taken to be the first argument that is not an assignment such as `A=1`, a launcher
 * or a launcher's flag.
 */
function findProgram(args: readonly string[], programName: string): number {
  const byName = args.findIndex((arg) => arg.split("/").at(-1) === programName);
  if (byName >= 0) return byName;
  const prelude = new RegExp(`^(?:\\w+=|-|(?:${LAUNCHERS})$)`);
  const afterPrelude = args.findIndex((arg) => !prelude.test(arg));
  return Math.max(afterPrelude, 0);
}

/**
 * Whether the path in `current`, the argument under the cursor, is plain enough for the shell's own
 * file completion to tell where it begins. That is true of `src/a` and `--file=src/a`, but not of
 * `-fsrc/a` or `host:src/a`. Two things must hold:
 *
 * - `prefix`, the part of the argument before the path, is empty or a long flag such as `--file=`.
 * - The path has no `=` or `:`. These shells take either one for the start of a new path.
 */
export function isPlainPath({ prefix }: PathSource, { current }: TypedLine): boolean {
  return /^(?:--[^=]*=)?$/.test(prefix) && !/[=:]/.test(current.slice(prefix.length));
}
