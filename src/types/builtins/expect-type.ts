/** Guards a `format` against callers without types, such as a config file. */
export function expectType(holds: boolean, expected: string): void {
  if (!holds) throw new TypeError(`expected ${expected}`);
}
