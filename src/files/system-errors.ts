import { errorCodeOf } from "../runtime/host/output";

const REASONS = new Map([
  ["ENOENT", "it does not exist"],
  ["ENOTDIR", "it does not exist"],
  ["EISDIR", "it is a directory"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["ELOOP", "its links go in a circle"],
  ["ENAMETOOLONG", "its name is too long"],
]);

/** Whether an error from `node:fs` means that the path does not exist. */
export function isAbsent(error: unknown): boolean {
  return errorCodeOf(error) === "ENOENT" || errorCodeOf(error) === "ENOTDIR";
}

/**
 * Explains an error from `node:fs` in a few words, such as "permission is denied". Node's own
 * message is not used, because it repeats the path that the caller's message already shows.
 */
export function describeSystemError(error: unknown): string {
  const code = String(errorCodeOf(error));
  return REASONS.get(code) ?? `the system answers ${code}`;
}
