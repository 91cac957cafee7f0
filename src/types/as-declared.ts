/**
 * The one cast. Values are built at run time from a format or a definition, and their static
 * types are computed from the same text by the type-level twin. The compiler cannot see that the
 * two agree; `test/grammar/twin.test.ts` checks that they do.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it is the target
export function asDeclared<Declared>(value: unknown): Declared {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- explained above
  return value as Declared;
}
