// Finds the values of unknown flags in argv, so that error messages can hide them. An unknown flag
// has no definition that could say whether its value is a secret, so every such value is hidden.
// For example, if a user passes `--api-key k-123` to the wrong program, `k-123` must not end up in
// a log.

import { flagsDeclaredIn, rootOf, selfAndDescendants } from "../compile/tree";
import type { NameTable } from "../compile/name-table";
import { currentAndFormerNames } from "../compile/names";
import {
  looksLikeFlag,
  mayBeFlag,
  nameBeforeEquals,
  unknownShortFlag,
} from "../scan/classify-argument";
import { flagsIn } from "../scan/flag-reader";
import type { Scan } from "../scan/scan";
import { restoreDashes } from "../scan/typographic-dash";

/**
 * Maps the index of each argument that may hold the value of an unknown flag to the offset at which
 * that value starts. For `["--api-key=k-123"]`, index 0 maps to offset 10. For
 * `["--api-key", "k-123"]`, index 1 maps to offset 0.
 *
 * A flag that belongs to another command of the program counts as known, because its definition
 * says whether it is secret.
 *
 * This function searches all of argv, and does not rely on the unknown flags that the parser listed
 * in `scan.errors`. That list stops at an unknown command and has a maximum length, but an error
 * message can still show the later arguments.
 */
export function unknownFlagOffsets(scan: Scan): Map<number, number> {
  const { argv, nameTable, occurrences, errors, flagsEnd = argv.length } = scan;
  const commands = selfAndDescendants(rootOf(scan.command));
  const commandNames = new Set(commands.flatMap((command) => [...command.commands.keys()]));
  const flagNames = new Set(flagsDeclaredIn(commands).flatMap(currentAndFormerNames));
  const recognized = new Set(
    occurrences.flatMap(({ index, args, firstArgIndex }) => [
      index,
      ...args.map((_value, position) => firstArgIndex + position),
    ]),
  );
  const typos = new Set(
    errors.kept.flatMap((error) =>
      error.kind === "unknown-flag" && error.suggestion !== undefined ? error.index : [],
    ),
  );

  /** Whether the argument is a flag, a flag's value or a command name that the program knows. */
  const isKnown = (arg: string, index: number): boolean => {
    if (recognized.has(index) || arg === "--" || commandNames.has(arg)) return true;
    if (!mayBeFlag(arg)) return false;
    const restored = restoreDashes(arg) ?? arg;
    return flagNames.has(nameBeforeEquals(restored)) || flagsIn(scan, restored) !== undefined;
  };

  const offsets = new Map<number, number>();
  let expectsValue = false;
  argv.forEach((arg, index) => {
    const isValuePosition = expectsValue;
    expectsValue = false;
    if (typeof arg !== "string" || arg === "" || isKnown(arg, index)) return;
    if (index < flagsEnd && looksLikeFlag(nameTable, arg)) {
      const offset = attachedValueOffset(nameTable, arg, typos.has(index));
      if (offset < arg.length) offsets.set(index, offset);
      expectsValue = !/=./s.test(arg);
    } else if (isValuePosition) {
      // In `--api-key = k-123`, the value is the argument after the `=`.
      if (arg === "=") expectsValue = true;
      else offsets.set(index, 0);
    }
  });
  return offsets;
}

/**
 * Returns the offset at which a value may start inside `arg`, which is an unknown flag. Returns the
 * length of `arg` if it holds no value. A value starts after `=`, `:` or a space, or directly after
 * the letter of a short flag, as in `-Xk-123`.
 *
 * `isTypo` is true if `arg` resembles a declared name, as `-prot` resembles `--port`. The argument
 * is then not read as the short flag `-p` with the value `rot`.
 */
function attachedValueOffset(nameTable: NameTable, arg: string, isTypo: boolean): number {
  const separator = arg.search(/[=:\s]/);
  const name = separator < 0 ? arg : arg.slice(0, separator);
  const letter = isTypo ? undefined : unknownShortFlag(nameTable, name)?.slice(1);
  const nameEnd = letter === undefined ? name.length : name.indexOf(letter, 1) + letter.length;
  return nameEnd === separator ? nameEnd + 1 : nameEnd;
}
