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

/**
 * One of the built-in flag types. Each constant below serves the `FlagSet` method of the same name.
 */
export interface Kind<T> {
  /** The name of the value in the usage text, such as `int` in `-port int`. */
  readonly placeholder: string;
  /** The text of the type's zero value. The usage text omits a default that equals it. */
  readonly zero: string;
  /** Converts an argument to a value, and throws if it is invalid. */
  read(text: string): T;
  /** Converts a value to text that `read` accepts. */
  write(value: T): string;
}

/** The two reasons that Go prints at the end of an "invalid value" message. */
const PARSE_ERROR = "parse error";
const RANGE_ERROR = "value out of range";

function toSafeNumber(value: bigint): number {
  if (!Number.isSafeInteger(Number(value))) throw new RangeError(RANGE_ERROR);
  return Number(value);
}

export const bool: Kind<boolean> = {
  placeholder: "",
  zero: "false",
  read: strconv.parseBool,
  write: strconv.formatBool,
};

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
 * A duration in milliseconds. A value that a `number` cannot hold to the nanosecond is out of
 * range.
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
 * The `Value` of a built-in flag. It converts text with a `Kind`, and stores the result in a `Ref`.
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
