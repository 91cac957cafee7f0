/**
 * Casts a value to the type that the caller expects. This is the only type assertion in argform.
 *
 * A string such as `"port:ui16"` is read twice: at run time to build the result, and by the
 * compiler to infer the result's type, `{ port: number }`. The compiler cannot prove that the two
 * agree, so `test/grammar/infer.test.ts` checks that they do.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it is the type to cast to
export function asDeclared<Declared>(value: unknown): Declared {
  // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- explained above
  return value as Declared;
}
