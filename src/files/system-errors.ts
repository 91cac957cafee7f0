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

export function isAbsent(error: unknown): boolean {
  return errorCodeOf(error) === "ENOENT" || errorCodeOf(error) === "ENOTDIR";
}

/** Why a call to the file system failed, without the path that Node's message repeats. */
export function reasonFor(error: unknown): string {
  const code = String(errorCodeOf(error));
  return REASONS.get(code) ?? `the system answers ${code}`;
}
