// The methods that define flags, in argform's reimplementation of Go's `flag` package. Where Go
// returns a pointer to a flag's variable, these methods return a `Ref`, which is a `{ value }`
// object that parsing updates. As in Go, each type has two methods: `int` creates a new `Ref`, and
// `intVar` uses one that the caller passes.

import type { Ref } from "../runtime/ref";
import { quote } from "../strconv";
import * as kinds from "./kinds";
import type { Flag, Value } from "./value";

/**
 * The base class of `FlagSet`, with the methods that define and look up flags. Each method that
 * defines a flag takes its name without dashes, and throws if that name is invalid or already
 * defined.
 */
export abstract class FlagTable {
  readonly #flags = new Map<string, Flag>();

  constructor(
    /** The name of the program or subcommand, for the usage text. */
    public name: string,
  ) {}

  /**
   * Defines a boolean flag. `-name` turns it on, and `-name=false` turns it off.
   *
   * `value` is the default, and `usage` is the description in the usage text. After `parse`, read
   * the result from `.value` of the returned object.
   */
  bool(name: string, value: boolean, usage: string): Ref<boolean> {
    return this.#defineBuiltIn(kinds.bool, { value }, name, value, usage);
  }

  /**
   * Defines a boolean flag, as `bool` does, but stores its result in `ref.value`. The default,
   * `value`, is stored there at once. To give a flag two names, pass the same `ref` twice.
   */
  boolVar(ref: Ref<boolean>, name: string, value: boolean, usage: string): void {
    this.#defineBuiltIn(kinds.bool, ref, name, value, usage);
  }

  /**
   * Defines an integer flag. It accepts safe integers, also with a prefix such as `0x`. A leading
   * `0` means octal. For the full 64-bit range, use `int64`.
   *
   * `value` is the default, and `usage` is the description in the usage text. After `parse`, read
   * the result from `.value` of the returned object.
   */
  int(name: string, value: number, usage: string): Ref<number> {
    return this.#defineBuiltIn(kinds.int, { value }, name, value, usage);
  }

  /**
   * Defines an integer flag, as `int` does, but stores its result in `ref.value`. The default,
   * `value`, is stored there at once. To give a flag two names, pass the same `ref` twice.
   */
  intVar(ref: Ref<number>, name: string, value: number, usage: string): void {
    this.#defineBuiltIn(kinds.int, ref, name, value, usage);
  }

  /**
   * Defines a signed 64-bit integer flag. Its value is a `bigint`.
   *
   * `value` is the default, and `usage` is the description in the usage text. After `parse`, read
   * the result from `.value` of the returned object.
   */
  int64(name: string, value: bigint | number, usage: string): Ref<bigint> {
    return this.#defineBuiltIn(kinds.int64, { value: 0n }, name, BigInt(value), usage);
  }

  /**
   * Defines a signed 64-bit integer flag, as `int64` does, but stores its result in `ref.value`.
   * The default, `value`, is stored there at once. To give a flag two names, pass the same `ref`
   * twice.
   */
  int64Var(ref: Ref<bigint>, name: string, value: bigint | number, usage: string): void {
    this.#defineBuiltIn(kinds.int64, ref, name, BigInt(value), usage);
  }

  /**
   * Defines a non-negative integer flag. It accepts safe integers. For the full 64-bit range, use
   * `uint64`.
   *
   * `value` is the default, and `usage` is the description in the usage text. After `parse`, read
   * the result from `.value` of the returned object.
   */
  uint(name: string, value: number, usage: string): Ref<number> {
    return this.#defineBuiltIn(kinds.uint, { value }, name, value, usage);
  }

  /**
   * Defines a non-negative integer flag, as `uint` does, but stores its result in `ref.value`. The
   * default, `value`, is stored there at once. To give a flag two names, pass the same `ref` twice.
   */
  uintVar(ref: Ref<number>, name: string, value: number, usage: string): void {
    this.#defineBuiltIn(kinds.uint, ref, name, value, usage);
  }

  /**
   * Defines an unsigned 64-bit integer flag. Its value is a `bigint`.
   *
   * `value` is the default, and `usage` is the description in the usage text. After `parse`, read
   * the result from `.value` of the returned object.
   */
  uint64(name: string, value: bigint | number, usage: string): Ref<bigint> {
    return this.#defineBuiltIn(kinds.uint64, { value: 0n }, name, BigInt(value), usage);
  }

  /**
   * Defines an unsigned 64-bit integer flag, as `uint64` does, but stores its result in
   * `ref.value`. The default, `value`, is stored there at once. To give a flag two names, pass the
   * same `ref` twice.
   */
  uint64Var(ref: Ref<bigint>, name: string, value: bigint | number, usage: string): void {
    this.#defineBuiltIn(kinds.uint64, ref, name, BigInt(value), usage);
  }

  /**
   * Defines a floating-point flag.
   *
   * `value` is the default, and `usage` is the description in the usage text. After `parse`, read
   * the result from `.value` of the returned object.
   */
  float64(name: string, value: number, usage: string): Ref<number> {
    return this.#defineBuiltIn(kinds.float64, { value }, name, value, usage);
  }

  /**
   * Defines a floating-point flag, as `float64` does, but stores its result in `ref.value`. The
   * default, `value`, is stored there at once. To give a flag two names, pass the same `ref` twice.
   */
  float64Var(ref: Ref<number>, name: string, value: number, usage: string): void {
    this.#defineBuiltIn(kinds.float64, ref, name, value, usage);
  }

  /**
   * Defines a string flag.
   *
   * `value` is the default, and `usage` is the description in the usage text. After `parse`, read
   * the result from `.value` of the returned object.
   */
  string(name: string, value: string, usage: string): Ref<string> {
    return this.#defineBuiltIn(kinds.string, { value }, name, value, usage);
  }

  /**
   * Defines a string flag, as `string` does, but stores its result in `ref.value`. The default,
   * `value`, is stored there at once. To give a flag two names, pass the same `ref` twice.
   */
  stringVar(ref: Ref<string>, name: string, value: string, usage: string): void {
    this.#defineBuiltIn(kinds.string, ref, name, value, usage);
  }

  /**
   * Defines a duration flag. It accepts text such as `300ms` or `1h30m`. The default and the result
   * are in milliseconds.
   *
   * `value` is the default, and `usage` is the description in the usage text. After `parse`, read
   * the result from `.value` of the returned object.
   */
  duration(name: string, value: number, usage: string): Ref<number> {
    return this.#defineBuiltIn(kinds.duration, { value }, name, value, usage);
  }

  /**
   * Defines a duration flag, as `duration` does, but stores its result in `ref.value`. The default,
   * `value`, is stored there at once. To give a flag two names, pass the same `ref` twice.
   */
  durationVar(ref: Ref<number>, name: string, value: number, usage: string): void {
    this.#defineBuiltIn(kinds.duration, ref, name, value, usage);
  }

  /**
   * Defines a flag that calls `set` with its value each time it is given. To reject the value,
   * throw an error from `set`.
   *
   * @example
   * ```ts
   * import { FlagSet } from "argform/flag";
   *
   * const flags = new FlagSet();
   * const tags: string[] = [];
   * flags.func("tag", "add a tag", (text) => tags.push(text));
   * flags.parse(["-tag", "a", "-tag", "b"]);
   * console.log(tags); // [ 'a', 'b' ]
   * ```
   */
  func(name: string, usage: string, set: (text: string) => void): void {
    this.var({ set, toString: () => "" }, name, usage);
  }

  /**
   * Defines a flag of your own type, whose text is passed to `value.set`. This method calls
   * `value.toString()` once, and the usage text shows the result as the default.
   */
  var(value: Value, name: string, usage: string): void {
    this.#checkName(name);
    this.#flags.set(name, { name, usage, value, defValue: value.toString() });
  }

  /** Finds a flag by its name, without dashes. Returns undefined if there is no such flag. */
  lookup(name: string): Flag | undefined {
    return this.#flags.get(name);
  }

  /** Calls `visitor` for every defined flag, sorted by name. */
  visitAll(visitor: (flag: Flag) => void): void {
    const sorted = [...this.#flags.values()].sort((left, right) =>
      left.name < right.name ? -1 : 1,
    );
    for (const flag of sorted) visitor(flag);
  }

  #checkName(name: string): void {
    if (name.startsWith("-")) throw new Error(`flag ${quote(name)} begins with -`);
    if (name.includes("=")) throw new Error(`flag ${quote(name)} contains =`);
    if (this.#flags.has(name)) throw new Error(`${this.name} flag redefined: ${name}`.trimStart());
  }

  /**
   * Defines a flag of a built-in type. The name is checked first, so an error leaves `ref`
   * unchanged.
   */
  #defineBuiltIn<T>(
    kind: kinds.Kind<T>,
    ref: Ref<T>,
    name: string,
    value: T,
    usage: string,
  ): Ref<T> {
    this.#checkName(name);
    ref.value = value;
    this.var(new kinds.BoundValue(kind, ref), name, usage);
    return ref;
  }
}
