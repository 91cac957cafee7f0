// Lets the linter check a format when it cannot see the program's registry, which is the set of
// types that the program uses.
//
// A format is a string that declares arguments, such as "port:ui16 tint:color". The type of each
// argument follows the colon. In the type `ui16`, `ui` is a built-in type code and 16 is the bit
// size. `color` is not a built-in type code, but the program may define it.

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
    // The stand-in for a custom type parses every text to 0, so that no default is reported as
    // invalid. The linter compares the parsed default with the parsed choices, as in
    // `color(red|blue)=red`, or with the parsed bounds, as in `pct(1..50)=10`. When all of them are
    // 0, the comparison always passes.
    get: (code) => builtins.get(code) ?? { code, name: code, parse: () => 0, bits: () => true },
  };
}
