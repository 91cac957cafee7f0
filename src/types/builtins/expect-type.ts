/**
 * Throws a `TypeError` such as "expected a number" unless `isExpectedType` is true. The built-in
 * types call this before they write a value as text, because the value may come from untyped
 * JavaScript or from a config file.
 */
export function expectType(isExpectedType: boolean, expected: string): void {
  if (!isExpectedType) throw new TypeError(`expected ${expected}`);
}
