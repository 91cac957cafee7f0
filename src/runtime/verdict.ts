const verdicts = new WeakSet();

/** Marks an error whose message completes "it is …", so that the type needs no mention. */
export function markAsFullReason(error: Error): Error {
  verdicts.add(error);
  return error;
}

export function isFullReason(thrown: unknown): boolean {
  return typeof thrown === "object" && thrown !== null && verdicts.has(thrown);
}
