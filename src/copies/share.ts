// `import` and `require` load separate copies of this package, and one program can use both. Each
// copy has its own classes and module variables, so an error thrown by one would fail the other's
// `instanceof` test. The functions here let the copies share such things.

/**
 * Makes `value instanceof type` true for instances of any class that was registered here under
 * `name`, in any copy of the package. A subclass of `type` keeps the ordinary `instanceof` test.
 */
export function shareClass(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`argform.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, candidate);
      if (typeof candidate !== "object" || candidate === null) return false;
      const prototype = Reflect.getPrototypeOf(candidate);
      return prototype !== null && brand in prototype;
    },
  });
}

/**
 * Returns the value that every copy of the package shares under `name`. The first copy to ask
 * creates it. The copies may be different versions of the package, so a later release must never
 * store another type of value under the same name.
 */
export function sharedValue<Value>(name: string, create: () => Value): Value {
  const key = Symbol.for(`argform.${name}`);
  const holder: object = globalThis;
  const values: Partial<Record<symbol, Value>> = holder;
  const value = values[key] ?? create();
  // If `globalThis` is frozen, the value cannot be stored. Each caller then gets an unshared value.
  Reflect.defineProperty(globalThis, key, { value });
  return value;
}
