// Finds arguments of the `argform` executable that are not valid UTF-8, such as a Latin-1 file
// name. The executable prints its arguments for a shell script to use. It refuses such an argument,
// because it could not print the same bytes.

import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { ArgumentError } from "../runtime/errors";

/** On Linux, this file holds the bytes of the process's arguments, each followed by a NUL. */
const COMMAND_LINE_FILE = "/proc/self/cmdline";

/**
 * The index of the first argument that is not valid UTF-8, or -1. Node replaces such bytes with
 * U+FFFD, which would silently change a file name. The check reads the original bytes, which only
 * Linux offers, so the result is always -1 elsewhere.
 *
 * @param args Must be the last arguments of the process, because their bytes are found by counting
 * back from the end of its command line.
 */
export function indexOfBrokenEncoding(args: readonly string[]): number {
  if (!args.some((argument) => argument.includes("\ufffd")) || !existsSync(COMMAND_LINE_FILE))
    return -1;
  const originalBytes = readFileSync(COMMAND_LINE_FILE, "latin1")
    .split("\0")
    .slice(-args.length - 1, -1);
  return originalBytes.findIndex((bytes) => !isUtf8(Buffer.from(bytes, "latin1")));
}

/**
 * Throws an `ArgumentError` for the argument that `indexOfBrokenEncoding` finds, if there is one.
 */
export function refuseBrokenEncoding(args: readonly string[]): void {
  const index = indexOfBrokenEncoding(args);
  if (index < 0) return;
  const message = `argument ${index + 1} is not valid UTF-8, so it cannot be passed on unchanged`;
  throw new ArgumentError([{ code: "invalid-value", message, index }], args);
}
