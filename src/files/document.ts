/**
 * A value in a config file. JSON, YAML and TOML are all parsed into this one tree, so the rules for
 * keys and values are written once. A module, which is a config file in JavaScript or TypeScript,
 * has its default export converted into the same tree.
 *
 * Every `offset` is an index into the file's decoded text. A module's values have no position in
 * its text, so there the offset is a serial number. In both cases `ConfigFileReporter.locate` turns
 * an offset into a location for messages.
 */
export type ConfigNode = ScalarNode | ListNode | TableNode | NullNode | ValueNode;

/** A string, a number, a boolean or a date. It stays text, so that no digit is lost to rounding. */
export interface ScalarNode {
  readonly kind: "scalar";
  readonly offset: number;
  /** The text as written, with its quotes removed and its escapes decoded. */
  readonly text: string;
  /**
   * The text of a value that has no quotes, such as `true` or `80`. It is undefined for a quoted
   * string, so `true` and `"true"` differ. It is in YAML's notation for every language: TOML's
   * `1_000` is `1000` here, and TOML's `inf` is `.inf`.
   */
  readonly unquoted: string | undefined;
}

/** A JSON or TOML array, or a YAML sequence. */
export interface ListNode {
  readonly kind: "list";
  readonly offset: number;
  readonly items: ConfigNode[];
}

/** A JSON object, a YAML mapping or a TOML table. */
export interface TableNode {
  readonly kind: "table";
  readonly offset: number;
  /**
   * The entries are a list and not an object, so that a repeated key can be reported and
   * `__proto__` is an ordinary key.
   */
  readonly entries: TableEntry[];
}

/** `null`, or a YAML key with nothing after its colon. */
export interface NullNode {
  readonly kind: "null";
  readonly offset: number;
  /** True for the value of a YAML key that has no colon at all, such as `b` in `{a: 1, b}`. */
  readonly isImplied?: boolean;
}

/** A value from a module that JSON cannot hold, such as a bigint, a Date or `undefined`. */
export interface ValueNode {
  readonly kind: "value";
  readonly offset: number;
  readonly value: unknown;
  /** A phrase that describes the value in messages, without showing it: "a Date". */
  readonly description: string;
}

/** Whether a value means "not set". That is true of null, and of `undefined` in a module. */
export function isUnset(node: ConfigNode): boolean {
  return node.kind === "null" || (node.kind === "value" && node.value === undefined);
}

/** One key of a table, and its value. */
export interface TableEntry {
  readonly key: string;
  /** Where the key starts. */
  readonly offset: number;
  readonly value: ConfigNode;
  /**
   * True if YAML's `<<: *defaults` copied this entry in from the table marked `&defaults`. The
   * receiving table's own entries override it.
   */
  readonly isInherited?: boolean;
}

/** The languages that a config file can be written in. */
export type ConfigFormat = "json" | "yaml" | "toml";

/**
 * An error that stops a whole file from being read, such as a syntax error. It is caught and
 * reported as an `invalid-config` issue. The message must not quote a value, which may be a secret.
 */
export class InvalidFileError extends Error {
  constructor(
    /** Where the error is, or undefined if it concerns the whole file. */
    readonly offset: number | undefined,
    message: string,
  ) {
    super(message);
  }
}

const MAX_DEPTH = 64;
/** The most values that a file may have. The YAML and TOML parsers use up to 2 kB for each. */
const MAX_VALUES = 60_000;

/** Throws an InvalidFileError if lists and tables are nested deeper than the limit. */
export function checkDepth(depth: number, offset: number): void {
  if (depth > MAX_DEPTH)
    throw new InvalidFileError(offset, `this is nested more than ${MAX_DEPTH} deep`);
}

/** Throws an InvalidFileError if a file has too many values to parse in bounded memory. */
export function checkValueCount(count: number): void {
  if (count > MAX_VALUES)
    throw new InvalidFileError(
      undefined,
      `the file has more than ${MAX_VALUES} values, which is the limit`,
    );
}
