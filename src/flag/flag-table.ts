import type { Ref } from "../runtime/ref";
import { quote } from "../strconv";
import * as kinds from "./kinds";
import type { Flag, Value } from "./value";

/** The half of a FlagSet that defines flags and finds them again. */
export abstract class FlagTable {
  readonly #flags = new Map<string, Flag>();

  constructor(public name: string) {}

  bool(name: string, value: boolean, usage: string): Ref<boolean> {
    return this.#bind(kinds.bool, { value }, name, value, usage);
  }

  boolVar(ref: Ref<boolean>, name: string, value: boolean, usage: string): void {
    this.#bind(kinds.bool, ref, name, value, usage);
  }

  /** Holds a safe integer. Use `int64` for all of Go's range. */
  int(name: string, value: number, usage: string): Ref<number> {
    return this.#bind(kinds.int, { value }, name, value, usage);
  }

  intVar(ref: Ref<number>, name: string, value: number, usage: string): void {
    this.#bind(kinds.int, ref, name, value, usage);
  }

  int64(name: string, value: bigint | number, usage: string): Ref<bigint> {
    return this.#bind(kinds.int64, { value: 0n }, name, BigInt(value), usage);
  }

  int64Var(ref: Ref<bigint>, name: string, value: bigint | number, usage: string): void {
    this.#bind(kinds.int64, ref, name, BigInt(value), usage);
  }

  /** Holds a safe integer. Use `uint64` for all of Go's range. */
  uint(name: string, value: number, usage: string): Ref<number> {
    return this.#bind(kinds.uint, { value }, name, value, usage);
  }

  uintVar(ref: Ref<number>, name: string, value: number, usage: string): void {
    this.#bind(kinds.uint, ref, name, value, usage);
  }

  uint64(name: string, value: bigint | number, usage: string): Ref<bigint> {
    return this.#bind(kinds.uint64, { value: 0n }, name, BigInt(value), usage);
  }

  uint64Var(ref: Ref<bigint>, name: string, value: bigint | number, usage: string): void {
    this.#bind(kinds.uint64, ref, name, BigInt(value), usage);
  }

  float64(name: string, value: number, usage: string): Ref<number> {
    return this.#bind(kinds.float64, { value }, name, value, usage);
  }

  float64Var(ref: Ref<number>, name: string, value: number, usage: string): void {
    this.#bind(kinds.float64, ref, name, value, usage);
  }

  string(name: string, value: string, usage: string): Ref<string> {
    return this.#bind(kinds.string, { value }, name, value, usage);
  }

  stringVar(ref: Ref<string>, name: string, value: string, usage: string): void {
    this.#bind(kinds.string, ref, name, value, usage);
  }

  /** Holds milliseconds. */
  duration(name: string, value: number, usage: string): Ref<number> {
    return this.#bind(kinds.duration, { value }, name, value, usage);
  }

  durationVar(ref: Ref<number>, name: string, value: number, usage: string): void {
    this.#bind(kinds.duration, ref, name, value, usage);
  }

  /** Calls `set` each time the flag is given. It throws to refuse the text. */
  func(name: string, usage: string, set: (text: string) => void): void {
    this.var({ set, toString: () => "" }, name, usage);
  }

  /** Defines a flag with a Value of your own, whose present text is the default. */
  var(value: Value, name: string, usage: string): void {
    this.#checkName(name);
    this.#flags.set(name, { name, usage, value, defValue: value.toString() });
  }

  lookup(name: string): Flag | undefined {
    return this.#flags.get(name);
  }

  /** Visits every flag, in the order of their names. */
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

  #bind<Held>(
    kind: kinds.Kind<Held>,
    ref: Ref<Held>,
    name: string,
    value: Held,
    usage: string,
  ): Ref<Held> {
    this.#checkName(name);
    ref.value = value;
    this.var(new kinds.BoundValue(kind, ref), name, usage);
    return ref;
  }
}
