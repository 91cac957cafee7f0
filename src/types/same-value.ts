/**
 * Compares two parsed values deeply, including dates, URLs, regular expressions, maps and sets.
 * Primitives are compared with `Object.is`, so NaN equals NaN, and 0 differs from -0.
 */
export function sameValue(left: unknown, right: unknown): boolean {
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) {
    return Object.is(left, right);
  }
  if (left instanceof Date || left instanceof URL) {
    return JSON.stringify(left) === JSON.stringify(right);
  }
  if (left instanceof RegExp) return right instanceof RegExp && String(left) === String(right);
  const [leftParts, rightParts] = [comparableParts(left), comparableParts(right)];
  return (
    leftParts.length === rightParts.length &&
    leftParts.every((part, index) => sameValue(part, rightParts[index]))
  );
}

/** Returns an object's elements, or its properties sorted by key. */
function comparableParts(value: object): unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Map || value instanceof Set) return [...value];
  const members = Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1));
  // An instance with only private fields has no entries, so its `toString` is compared instead.
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the default text does no harm
  return members.length === 0 && value instanceof Object ? [String(value)] : members;
}
