import type { PathSource } from "../candidate-sources";
import type { TypedLine } from "../typed-line";

/** What an adapter knows about one Tab press. */
export interface TabPress {
  /** The version of the protocol that the script speaks. */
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
  /** Returns the script that `--completion` prints. `functionName` is a name for its completion function. */
  script(programName: string, functionName: string): string;
  /** Splits a command line by this shell's rules for quotes. */
  split(line: string, programName: string): TypedLine;
  /**
   * Whether the shell's own file completion would find these paths. It is preferred where it works,
   * because it expands variables and follows the user's settings. Otherwise argform lists the paths.
   */
  canCompletePaths(paths: PathSource, hasOtherCandidates: boolean, tab: TabPress): boolean;
  /** Whether the shell types a space after the only candidate, even if that ends in a slash. */
  readonly addsSpaceAfterFolder: boolean;
  /**
   * Returns one line of the answer, or undefined if the shell could not insert this candidate
   * correctly. Neither `text` nor `summary` has a control character.
   */
  formatCandidate(text: string, summary: string, tab: TabPress): string | undefined;
}
