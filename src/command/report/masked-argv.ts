import type { Scan } from "../scan/scan";
import { secretOffsets } from "./secret-offsets";

/** argv as messages may quote it. Nothing else in this folder reads a word of argv. */
export interface MaskedArgv {
  readonly argv: readonly string[];
  isMasked(index: number | undefined): boolean;
}

export function maskArgv(scan: Scan): MaskedArgv {
  const places = secretOffsets(scan);
  const argv = scan.argv.map((word, index) => {
    const start = places.get(index);
    return start === undefined ? word : `${start > 0 ? word.slice(0, start) : ""}***`;
  });
  return { argv, isMasked: (index = -1) => places.has(index) };
}
