import { closeSync, openSync, readSync, statSync } from "node:fs";
import { errorCodeOf, pause } from "../runtime/host/output";

export const MAX_BYTES = 1024 * 1024;
export const STANDARD_INPUT = "-";

/** Whether a path is a pipe, a device or an open descriptor, which lies in no folder of the user's. */
export function isStream(path: string): boolean {
  if (path === STANDARD_INPUT || /^\/(?:dev\/(?:fd\/|stdin$)|proc\/\w+\/fd\/)/.test(path))
    return true;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats !== undefined && !stats.isFile() && !stats.isDirectory();
  } catch {
    return false;
  }
}

/** At most one byte more than the limit, so that a huge file or a device costs nothing. */
export function readBytes(path: string): Uint8Array {
  const descriptor = path === STANDARD_INPUT ? 0 : openSync(path, "r");
  try {
    const bytes = new Uint8Array(MAX_BYTES + 1);
    let length = 0;
    for (let read = -1; read !== 0 && length < bytes.length; length += read) {
      read = readSome(descriptor, bytes.subarray(length));
    }
    return bytes.subarray(0, length);
  } finally {
    if (path !== STANDARD_INPUT) closeSync(descriptor);
  }
}

function readSome(descriptor: number, bytes: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, bytes);
    } catch (error) {
      // Windows ends a pipe with an error.
      if (errorCodeOf(error) === "EOF") return 0;
      if (errorCodeOf(error) !== "EAGAIN") throw error;
      pause();
    }
  }
}
