/** What every kind of config file is read into. `at` is an offset into the file's text. */
export type Node = Scalar | List | Table | { readonly kind: "null"; readonly at: number };

export interface Scalar {
  readonly kind: "scalar";
  readonly at: number;
  /** As it was written, less any quotes and escapes. */
  readonly text: string;
  /** If it has no quotes: the same as YAML would spell it, which differs for numbers of TOML. */
  readonly plain: string | undefined;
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
  /** Whether it came by `<<`, and so gives way to another of the same meaning. */
  readonly isInherited?: boolean;
}

export const MAX_DEPTH = 64;
/** The parsers of YAML and TOML need up to 2 kB for a value. */
const MAX_VALUES = 60_000;
/** How many values YAML aliases may stand for, all told. */
export const MAX_ALIASED = 100_000;

/** A fault that leaves the rest of a file unreadable. Its message never quotes a value. `at` is undefined for the whole file. */
export class Malformed extends Error {
  constructor(
    readonly at: number | undefined,
    message: string,
  ) {
    super(message);
  }
}

export function checkDepth(depth: number, at: number): void {
  if (depth > MAX_DEPTH) throw new Malformed(at, `this is nested more than ${MAX_DEPTH} deep`);
}

export function checkCount(values: number): void {
  if (values > MAX_VALUES)
    throw new Malformed(
      undefined,
      `the file has more than ${MAX_VALUES} values, which is the limit`,
    );
}

export type Format = "json" | "yaml" | "toml";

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
