import { closeSync, openSync, readSync, statSync } from "node:fs";
import { errorCodeOf, pause } from "../runtime/host/output";
import { openablePath } from "./windows-paths";

/** The size limit of a config file. */
export const MAX_BYTES = 1024 * 1024;
/** The path that stands for standard input, as in `--config -`. */
export const STANDARD_INPUT = "-";

/** Matches the paths by which a process reaches its own open files, such as `/dev/fd/63`. */
const OPEN_DESCRIPTOR = /^\/(?:dev\/(?:fd\/|stdin$)|proc\/\w+\/fd\/)/;

/**
 * Whether a path names a pipe, a device or an open file descriptor. For example,
 * `--config <(make-config)` gives a path such as `/dev/fd/63`. Such a config differs from a file in
 * two ways:
 *
 * - It may be readable only once.
 * - Its relative paths cannot start from its own folder, because a folder such as `/dev/fd` holds
 *   none of the user's files.
 */
export function isStream(path: string): boolean {
  if (path === STANDARD_INPUT || OPEN_DESCRIPTOR.test(path)) return true;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats !== undefined && !stats.isFile() && !stats.isDirectory();
  } catch {
    return false;
  }
}

/**
 * Reads a file, or standard input for `-`. Reading stops one byte past `MAX_BYTES`, so the caller
 * can tell that a file is too large, and an endless device such as /dev/zero cannot fill the
 * memory.
 */
export function readBytes(path: string): Uint8Array {
  const descriptor = path === STANDARD_INPUT ? 0 : openSync(openablePath(path), "r");
  try {
    const bytes = new Uint8Array(MAX_BYTES + 1);
    let length = 0;
    while (length < bytes.length) {
      const count = readChunk(descriptor, bytes.subarray(length));
      if (count === 0) break;
      length += count;
    }
    return bytes.subarray(0, length);
  } finally {
    if (path !== STANDARD_INPUT) closeSync(descriptor);
  }
}

/** Returns the number of bytes read, or 0 at the end. Waits while a non-blocking pipe is empty. */
function readChunk(descriptor: number, bytes: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, bytes);
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCodeOf(error) === "EOF") return 0;
      if (errorCodeOf(error) !== "EAGAIN") throw error;
      pause();
    }
  }
}
