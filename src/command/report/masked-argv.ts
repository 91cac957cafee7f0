import type { Scan } from "../scan/scan";
import { secretOffsets } from "./secret-offsets";

/** The command line as messages may quote it. Messages take their arguments from here, not from the scan. */
export interface MaskedArgv {
  /** argv, with `***` in place of each secret: `--token=***`. */
  readonly argv: readonly string[];
  /** Whether any part of the argument at `index` is hidden. */
  isMasked(index: number | undefined): boolean;
}

/** Hides the values of `secret` flags in a scanned command line. */
export function maskArgv(scan: Scan): MaskedArgv {
  const offsets = secretOffsets(scan);
  const argv = scan.argv.map((arg, index) => {
    const offset = offsets.get(index);
    if (offset === undefined) return arg;
    return offset > 0 ? `${arg.slice(0, offset)}***` : "***";
  });
  return { argv, isMasked: (index = -1) => offsets.has(index) };
}
