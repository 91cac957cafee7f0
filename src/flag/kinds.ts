// The built-in types of flag for `FlagSet`, a reimplementation of Go's `flag` package. Each
// exported constant serves the `FlagSet` method of the same name. For example, a flag defined by
// `flags.int("port", 80, "…")` converts its text with the constant `int` below.

import type { Ref } from "../runtime/ref";
import * as strconv from "../strconv";
import {
  GO_UNITS,
  readDuration,
  toMilliseconds,
  toNanoseconds,
  writeDuration,
} from "../strconv/duration";
import type { Value } from "./value";

/** How one built-in type of flag is parsed, printed and shown in the usage text. */
export interface Kind<T> {
  /** The name of the value in the usage text, such as `int` in `-port int`. */
  readonly placeholder: string;
  /** The type's empty value as text, such as `0`. The usage text omits a default equal to it. */
  readonly zero: string;
  /** Converts an argument to a value, and throws if it is invalid. */
  read(text: string): T;
  /** Converts a value to text that `read` accepts. */
  write(value: T): string;
}

/** Go's two endings for an error message, as in `invalid value "x" for flag -n: parse error`. */
const PARSE_ERROR = "parse error";
const RANGE_ERROR = "value out of range";

function toSafeNumber(value: bigint): number {
  if (!Number.isSafeInteger(Number(value))) throw new RangeError(RANGE_ERROR);
  return Number(value);
}

// The placeholder is empty because a boolean flag is written with no value, as in `-v`.
export const bool: Kind<boolean> = {
  placeholder: "",
  zero: "false",
  read: strconv.parseBool,
  write: strconv.formatBool,
};

// The arguments `0, 64` are the base and the bit size. Base 0 lets a prefix such as `0x` choose the
// base.
export const int64: Kind<bigint> = {
  placeholder: "int",
  zero: "0",
  read: (text) => strconv.parseInt(text, 0, 64),
  write: strconv.formatInt,
};

export const uint64: Kind<bigint> = {
  placeholder: "uint",
  zero: "0",
  read: (text) => strconv.parseUint(text, 0, 64),
  write: strconv.formatUint,
};

// `int` and `uint` give a `number`, and reject a value that is not a safe integer.
export const int: Kind<number> = {
  ...int64,
  read: (text) => toSafeNumber(int64.read(text)),
  write: strconv.formatInt,
};

export const uint: Kind<number> = {
  ...uint64,
  read: (text) => toSafeNumber(uint64.read(text)),
  write: strconv.formatUint,
};

export const float64: Kind<number> = {
  placeholder: "float",
  zero: "0",
  read: strconv.parseFloat,
  write: (value) => strconv.formatFloat(value, "g", -1),
};

export const string: Kind<string> = {
  placeholder: "string",
  zero: "",
  read: String,
  write: String,
};

/**
 * A duration such as `1h30m`, stored as a `number` of milliseconds. A duration that a `number`
 * cannot hold to the nanosecond, such as `10000h1ns`, is rejected as out of range.
 */
export const duration: Kind<number> = {
  placeholder: "duration",
  zero: "0s",
  read(text) {
    const nanoseconds = readDuration(text, GO_UNITS);
    if (nanoseconds === undefined || BigInt.asIntN(64, nanoseconds) !== nanoseconds) {
      throw new Error(PARSE_ERROR);
    }
    const milliseconds = toMilliseconds(nanoseconds);
    if (toNanoseconds(milliseconds) !== nanoseconds) throw new RangeError(RANGE_ERROR);
    return milliseconds;
  },
  write: (milliseconds) => writeDuration(toNanoseconds(milliseconds)),
};

/**
 * Holds the value of a flag that has a built-in type. `set` converts the flag's text with `kind`,
 * and stores the result in `ref.value`, where the program reads it.
 */
export class BoundValue<T> implements Value {
  constructor(
    readonly kind: Kind<T>,
    private readonly ref: Ref<T>,
  ) {}

  isBoolFlag(): boolean {
    return Object.is(this.kind, bool);
  }

  set(text: string): void {
    try {
      this.ref.value = this.kind.read(text);
    } catch (cause) {
      if (!(cause instanceof strconv.NumError)) throw cause;
      throw new Error(cause.kind === "range" ? RANGE_ERROR : PARSE_ERROR, { cause });
    }
  }

  get(): T {
    return this.ref.value;
  }

  toString(): string {
    return this.kind.write(this.ref.value);
  }
}
