// Tab completion has two halves. A script in the shell runs the program on each Tab, and the
// program prints an answer with one candidate a line. An adapter holds both halves for one shell.

import type { PathSource } from "../candidate-sources";
import type { TypedLine } from "../typed-line";

/** What an adapter knows about one Tab press. */
export interface TabPress {
  /** The version of the script's calling convention. Scripts from older releases use 1. */
  readonly version: 1 | 2;
  readonly line: TypedLine;
  /**
   * The start of the current argument that the shell will not replace. For example, bash replaces
   * only what follows an `=`, so for `--level=de` this is `--level=`.
   */
  readonly keptByShell: string;
}

/** Everything that differs between shells. */
export interface ShellAdapter {
  /**
   * Returns the script that `--completion` prints. `functionName` is a name for its completion
   * function.
   */
  script(programName: string, functionName: string): string;
  /** Splits a command line by this shell's rules for quotes. */
  split(line: string, programName: string): TypedLine;
  /**
   * Whether the shell's own file completion would find these paths. The shell's completion is
   * preferred, because it expands variables and follows the user's settings. If this returns false,
   * argform lists the paths as ordinary candidates.
   */
  canCompletePaths(paths: PathSource, hasOtherCandidates: boolean, tab: TabPress): boolean;
  /**
   * Whether the shell adds a space after inserting the only candidate, even a folder like `src/`.
   */
  readonly addsSpaceAfterFolder: boolean;
  /**
   * Returns the line of the answer for one candidate, or undefined if the shell could not insert
   * that candidate correctly. `summary` is the first line of the candidate's help. Neither `text`
   * nor `summary` has a control character.
   */
  formatCandidate(text: string, summary: string, tab: TabPress): string | undefined;
}
