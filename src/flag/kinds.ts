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

/** One of Go's kinds of flag. */
export interface Kind<Held> {
  /** What the usage text calls its value. */
  readonly placeholder: string;
  /** The text of Go's zero value, which the usage text does not show as a default. */
  readonly zero: string;
  read(text: string): Held;
  write(value: Held): string;
}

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

/** A Value of one of Go's kinds, kept in a `Ref`. */
export class BoundValue<Held> implements Value {
  constructor(
    readonly kind: Kind<Held>,
    private readonly ref: Ref<Held>,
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

  get(): Held {
    return this.ref.value;
  }

  toString(): string {
    return this.kind.write(this.ref.value);
  }
}
