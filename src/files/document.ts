/** What every kind of config file is read into. `at` is an offset into the file's text. */
export type Node = Scalar | List | Table | { readonly kind: "null"; readonly at: number };

export interface Scalar {
  readonly kind: "scalar";
  readonly at: number;
  /** As it was written, less any quotes and escapes. */
  readonly text: string;
  readonly isQuoted: boolean;
}

export interface List {
  readonly kind: "list";
  readonly at: number;
  readonly items: Node[];
}

/** A list of entries and not an object, so that a key may repeat and reaches no prototype. */
export interface Table {
  readonly kind: "table";
  readonly at: number;
  readonly entries: Entry[];
}

export interface Entry {
  readonly key: string;
  readonly at: number;
  readonly value: Node;
}

export const MAX_BYTES = 1024 * 1024;
export const MAX_DEPTH = 64;
/** How many values YAML aliases may stand for, all told. */
export const MAX_ALIASED = 100_000;

/** A fault that leaves the rest of a file unreadable. Its message never quotes a value. */
export class Malformed extends Error {
  constructor(
    readonly at: number,
    message: string,
  ) {
    super(message);
  }
}

export function checkDepth(depth: number, at: number): void {
  if (depth > MAX_DEPTH) throw new Malformed(at, `this is nested more than ${MAX_DEPTH} deep`);
}

/** Turns offsets into `line:column`, both from 1. */
export function locator(text: string): (at: number) => string {
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (at) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= at) low = middle;
      else high = middle;
    }
    return `${low + 1}:${at - (starts[low] ?? 0) + 1}`;
  };
}
