// Keeps secrets out of error messages. For example, `["--token=abc", "push"]` is shown as
// `["--token=***", "push"]` if the flag `token` is declared with `secret: true`.

import type { Scan } from "../scan/scan";
import { secretOffsets } from "./secret-offsets";
import { unknownFlagOffsets } from "./unknown-flag-offsets";

/**
 * A copy of the command line that is safe to show. A message must quote arguments from this copy,
 * and never from the original argv.
 */
export interface MaskedArgv {
  /** argv, with `***` in place of each hidden value: `--token=***`. */
  readonly argv: readonly string[];
  /** Whether any part of the argument at `index` is hidden. */
  isMasked(index: number | undefined): boolean;
  /**
   * Whether the argument at `index` is hidden because it may belong to a `secret` flag.
   *
   * Unlike `isMasked`, this is false for a value that is hidden only because its flag is unknown.
   */
  isSecret(index: number | undefined): boolean;
}

/**
 * Hides the values of `secret` flags. Also hides the values of unknown flags, which may be secrets
 * too. `scan` is the command line after it has been split into flags and positional arguments.
 */
export function maskArgv(scan: Scan): MaskedArgv {
  const secrets = secretOffsets(scan);
  const unknown = unknownFlagOffsets(scan);
  const argv = scan.argv.map((arg, index) => {
    const offset = Math.min(secrets.get(index) ?? Infinity, unknown.get(index) ?? Infinity);
    if (offset === Infinity) return arg;
    return offset > 0 ? `${arg.slice(0, offset)}***` : "***";
  });
  return {
    argv,
    isMasked: (index = -1) => secrets.has(index) || unknown.has(index),
    isSecret: (index = -1) => secrets.has(index),
  };
}
