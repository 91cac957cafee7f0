// `import` and `require` load separate copies of this package, and one program can use both.
// The functions here let the copies agree on the few things that depend on object identity.

/**
 * Makes `value instanceof type` true for instances of the class with this name from any copy of
 * the package. A subclass keeps the ordinary test, so it matches only its own instances.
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
 * creates it. Other releases may be among the copies, so the type behind a name must never change.
 */
export function sharedValue<Value>(name: string, create: () => Value): Value {
  const key = Symbol.for(`argform.${name}`);
  const holder: object = globalThis;
  const values: Partial<Record<symbol, Value>> = holder;
  const value = values[key] ?? create();
  // On a frozen global object this does nothing, and the caller keeps a value of its own.
  Reflect.defineProperty(globalThis, key, { value });
  return value;
}
