/**
 * Throws a `TypeError` such as "expected a number" unless `isExpectedType` is true. A `format`
 * function calls this first, because its value may come from code or data without static types.
 */
export function expectType(isExpectedType: boolean, expected: string): void {
  if (!isExpectedType) throw new TypeError(`expected ${expected}`);
}
