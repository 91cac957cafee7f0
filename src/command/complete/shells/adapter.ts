// Tab completion has two halves. A script in the shell runs the program on each Tab. The program
// then prints an answer, which lists the candidates: the possible completions of the argument under
// the cursor, one on each line. An adapter holds both halves for one shell.

import type { PathSource } from "../candidate-sources";
import type { TypedLine } from "../typed-line";

/** One Tab press, as it is passed to a shell's adapter. */
export interface TabPress {
  /**
   * The version of the protocol between the script and the program, which ../protocol.ts describes.
   * Current scripts use 2. A script that the user saved from an older release uses 1.
   */
  readonly version: 1 | 2;
  /** The command line up to the cursor, split into arguments. */
  readonly line: TypedLine;
  /**
   * The start of the current argument that the shell will not replace. For example, bash replaces
   * only what follows an `=`, so for `--level=de` this is `--level=`.
   */
  readonly keptByShell: string;
}

/** The parts of Tab completion that differ between shells. */
export interface ShellAdapter {
  /**
   * Returns the script that `--completion` prints. `functionName` is the name to give to the shell
   * function that handles Tab, such as `_ship_complete`.
   */
  script(programName: string, functionName: string): string;
  /** Splits a command line by this shell's rules for quotes. */
  split(line: string, programName: string): TypedLine;
  /**
   * Decides who lists the files when the argument under the cursor may be a path. True leaves that
   * to the shell, which is preferred, because the shell expands variables and follows the user's
   * settings. False makes argform read the folder and list the paths as ordinary candidates.
   * `hasOtherCandidates` says whether something else matches too, such as a subcommand's name.
   */
  canCompletePaths(paths: PathSource, hasOtherCandidates: boolean, tab: TabPress): boolean;
  /**
   * Whether the shell adds a space after inserting the only candidate, even a folder like `src/`.
   *
   * A space after `src/` would stop the user from typing the rest of the path. If this is true,
   * argform also lists the entries of the folder, so that the shell inserts just `src/`.
   */
  readonly addsSpaceAfterFolder: boolean;
  /**
   * Returns the line of the answer for one candidate, or undefined if the shell could not insert
   * that candidate correctly. `summary` is the first line of the candidate's help. Neither `text`
   * nor `summary` has a control character.
   */
  formatCandidate(text: string, summary: string, tab: TabPress): string | undefined;
}
