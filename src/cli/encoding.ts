import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { ArgumentError } from "../runtime/errors";

const COMMAND_LINE = "/proc/self/cmdline";

/**
 * Node replaces bytes that are not UTF-8 with U+FFFD, which would quietly change a file name.
 * Linux keeps the original bytes, so there such an argument is refused. `words` end the process's.
 */
export function refuseBrokenEncoding(words: readonly string[]): void {
  if (!words.some((word) => word.includes("\ufffd")) || !existsSync(COMMAND_LINE)) return;
  const raw = readFileSync(COMMAND_LINE, "latin1")
    .split("\0")
    .slice(-words.length - 1, -1);
  const index = raw.findIndex((bytes) => !isUtf8(Buffer.from(bytes, "latin1")));
  if (index < 0) return;
  const message = `argument ${index + 1} is not valid UTF-8, so it cannot be passed on unchanged`;
  throw new ArgumentError([{ code: "invalid-value", message, index }], words);
}
