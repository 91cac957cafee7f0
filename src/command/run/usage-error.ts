import { shareClass } from "../../copies/share";

/**
 * Throw this from a handler to reject the command line for a reason that only the handler can
 * find. The message is printed like a parse error, with no stack trace and the same exit status.
 *
 * @example
 * ```ts
 * import { defineCommand, UsageError } from "argform/app";
 *
 * export const range = defineCommand({
 *   args: "low:i high:i",
 *   run({ args }) {
 *     if (args.low > args.high) throw new UsageError("low must not exceed high");
 *   },
 * });
 * ```
 */
export class UsageError extends Error {
  static {
    shareClass(this, "UsageError");
  }

  override readonly name = "UsageError";
}
