const fullReasons = new WeakSet();

/**
 * Marks an error whose message is a complete explanation, so that the issue does not name the type.
 * The message must read well after "is". With "not one of a, b", the user sees `"x" is not one of
 * a, b` instead of `"x" is not a valid string: not one of a, b`.
 */
export function markAsFullReason(error: Error): Error {
  fullReasons.add(error);
  return error;
}

/** Whether `markAsFullReason` marked the thrown value. */
export function isFullReason(thrown: unknown): boolean {
  return typeof thrown === "object" && thrown !== null && fullReasons.has(thrown);
}
