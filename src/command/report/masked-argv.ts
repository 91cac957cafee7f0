import type { Scan } from "../scan/scan";
import { secretPlaces } from "../scan/secret-positions";

/** argv as messages may quote it. Nothing else in this folder reads a word of argv. */
export interface ShownLine {
  readonly words: readonly string[];
  isMasked(index: number | undefined): boolean;
}

export function shownLine(scan: Scan): ShownLine {
  const places = secretPlaces(scan);
  const words = scan.argv.map((word, index) => {
    const start = places.get(index);
    return start === undefined ? word : `${start > 0 ? word.slice(0, start) : ""}***`;
  });
  return { words, isMasked: (index = -1) => places.has(index) };
}
