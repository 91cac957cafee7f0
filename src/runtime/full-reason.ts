const fullReasons = new WeakSet();

/**
 * Marks an error whose message fully explains why an argument was rejected. The user normally sees
 * the type's name and then the message: `"x" is not a valid string: not one of a, b`. For a marked
 * error, the type's name is left out: `"x" is not one of a, b`. The message must therefore read
 * well after "is".
 */
export function markAsFullReason(error: Error): Error {
  fullReasons.add(error);
  return error;
}

/** Whether `markAsFullReason` marked the thrown value. */
export function isFullReason(thrown: unknown): boolean {
  return typeof thrown === "object" && thrown !== null && fullReasons.has(thrown);
}
