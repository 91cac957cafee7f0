// Lets the linter check a format, such as "port:ui16 tint:color", when it cannot see the program's
// custom types. A format declares arguments, and names each one's type with a type code. Here `ui`
// is a built-in code, and `color` may be a custom one. The set of types that a program uses is
// called its registry.

import { parseFormat } from "../grammar/parse-format";
import type { TypeLookup } from "../runtime/slot";
import { builtins } from "../types/builtins";

/**
 * Matches constraints such as `(fast|safe)` and defaults such as `=safe`. The words in them are
 * values, and must not be mistaken for type codes.
 */
const CONSTRAINT_OR_DEFAULT = /\((?:"(?:[^"\\]|\\.)*"|[^()"])*\)|="(?:[^"\\]|\\.)*"|=\S*/g;

/**
 * Makes a substitute for a registry that the linter cannot see, so that `format` can be checked
 * without false errors. The built-in codes mean the same in every registry, so they are checked as
 * usual. Any other run of lower-case letters in `format` is assumed to be a custom code, which
 * accepts every bit size, constraint and default.
 */
export function createPermissiveTypes(format: string): TypeLookup {
  const letterRuns = [...new Set(format.replace(CONSTRAINT_OR_DEFAULT, " ").match(/[a-z]+/g))];
  const customCodes = letterRuns.filter(
    (letters) => parseFormat(letters, builtins.codes).issues.length > 0,
  );
  return {
    codes: [...builtins.codes, ...customCodes],
    // The linter checks that a default is among the choices or within the bounds, as in
    // `color(red|blue)=red`. It does that by parsing each word with the type and comparing the
    // values. The stand-in for a custom type parses every text to 0. The default then equals every
    // choice and every bound, so the check always passes.
    get: (code) => builtins.get(code) ?? { code, name: code, parse: () => 0, bits: () => true },
  };
}
