/** Thrown by a handler, it prints like a fault in the arguments and gives the same status. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
