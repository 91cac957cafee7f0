import type { Scan } from "../scan/scan";
import { secretOffsets } from "./secret-offsets";
import { unknownFlagOffsets } from "./unknown-flag-offsets";

/** The command line as messages may quote it. Messages take their arguments from here, not from the scan. */
export interface MaskedArgv {
  /** argv, with `***` in place of each hidden value: `--token=***`. */
  readonly argv: readonly string[];
  /** Whether any part of the argument at `index` is hidden. */
  isMasked(index: number | undefined): boolean;
  /** Whether the argument at `index` is hidden because it may belong to a `secret` flag. */
  isSecret(index: number | undefined): boolean;
}

/** Hides the values of `secret` flags and of unknown flags in a scanned command line. */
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
