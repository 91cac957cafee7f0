import type { ArgumentIssue } from "../runtime/issue";

/** A config file whose keys and values are being checked, and the way to report its errors. */
export interface OpenFile {
  /** Relative paths in the file start from this path's folder. Undefined for a pipe. */
  readonly path: string | undefined;
  /** Formats an offset as `file:line:column`. Without an offset, returns the file's name alone. */
  locate(offset: number | undefined): string;
  /** Advice for a common typo on the line that contains `offset`, if that line has one. */
  typoAdviceAt(offset: number): string | undefined;
  /**
   * Reports an error at `offset`, and lets reading continue. Pass a function as `reason` when the
   * text is slow to build: it is not called once the limit on the number of issues is reached.
   */
  addIssue(
    code: ArgumentIssue["code"],
    offset: number | undefined,
    reason: string | (() => string),
  ): void;
}

/** Returns a function that formats an offset in `text` as `line:column`, both counted from 1. */
export function positionFormatter(text: string): (offset: number) => string {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    // A binary search for the last line that starts at or before the offset.
    let low = 0;
    let high = lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return `${low + 1}:${offset - (lineStarts[low] ?? 0) + 1}`;
  };
}
