// What bash, zsh and fish have in common.
import type { PathSource } from "../candidate-sources";
import { joinPieces, piecePattern, type Piece, type TypedLine } from "../typed-line";

/** Commands that run the rest of their command line, as `sudo ship push` does. Part of a pattern. */
export const LAUNCHERS = "env|command|builtin|exec|time|nohup|sudo|doas|noglob|and|or|not";

/**
 * The characters with which an alias could run a second command or comment out the request, escaped
 * for the brackets of a bash or zsh pattern. The scripts never run an alias that has one.
 */
export const UNSAFE_IN_ALIAS = "\\;\\&\\|\\<\\>\\(\\`\\#$'\\n'";

const PIECE = piecePattern(
  /(?<space>\s+)/,
  /(?<redirection>(?:\d+|&)?(?:>>|>\||>&|<<<|<<|<&|<>|[<>]))/,
  /'(?<singleQuoted>[^']*)(?<singleEnd>'?)/,
  /"(?<doubleQuoted>(?:[^"\\]|\\[^]?)*)(?<doubleEnd>"?)/,
  /\\(?<escaped>[^]?)/,
  /[^\s'"\\<>]+/,
);

/** Splits a command line, and drops the program's name and all before it, such as `env A=1`. */
export function splitUnixLine(text: string, programName: string): TypedLine {
  const line = joinPieces([...text.matchAll(PIECE)].flatMap(readPiece));
  return { ...line, args: line.args.slice(findProgram(line.args, programName) + 1) };
}

function readPiece({ 0: text, groups = {} }: RegExpMatchArray): Piece | [] {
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
 * Returns the index of the program's name. If the user typed an alias instead, that is the first
 * argument which is not an assignment, a launcher or a launcher's flag.
 */
function findProgram(args: readonly string[], programName: string): number {
  const byName = args.findIndex((arg) => arg.split("/").at(-1) === programName);
  if (byName >= 0) return byName;
  const prelude = new RegExp(`^(?:\\w+=|-|(?:${LAUNCHERS})$)`);
  const afterPrelude = args.findIndex((arg) => !prelude.test(arg));
  return Math.max(afterPrelude, 0);
}

/**
 * Whether the path is one that these shells recognize: a whole argument or the value in `--name=`,
 * with no `=` or `:` in it. They would take either character for the start of a new path.
 */
export function isPlainPath({ prefix }: PathSource, { current }: TypedLine): boolean {
  return /^(?:--[^=]*=)?$/.test(prefix) && !/[=:]/.test(current.slice(prefix.length));
}
