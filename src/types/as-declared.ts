/**
 * Casts a value to the type that its context declares. This is the only type assertion in argform.
 *
 * A result is built at run time from a format or a definition, and its static type is inferred
 * separately from the same text. The compiler cannot prove that the two agree, so
 * `test/grammar/infer.test.ts` checks that they do.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it is the type to cast to
export function asDeclared<Declared>(value: unknown): Declared {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- explained above
  return value as Declared;
}
