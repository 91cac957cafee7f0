import { parseFormat } from "../grammar/parse-format";
import type { TypeLookup } from "../runtime/slot";
import { builtins } from "../types/builtins";

/** Matches constraints such as `(fast|safe)` and defaults such as `=safe`, which hold no type codes. */
const CONSTRAINT_OR_DEFAULT = /\((?:"(?:[^"\\]|\\.)*"|[^()"])*\)|="(?:[^"\\]|\\.)*"|=\S*/g;

/**
 * Makes a substitute for a registry that the linter cannot see, so that `format` can be checked
 * without false errors. The built-in codes mean the same in every registry, so they are checked as
 * usual. Any other run of lower-case letters in `format` is assumed to be a custom code, which
 * accepts every bit size, constraint and default.
 */
export function permissiveTypes(format: string): TypeLookup {
  const letterRuns = [...new Set(format.replace(CONSTRAINT_OR_DEFAULT, " ").match(/[a-z]+/g))];
  const customCodes = letterRuns.filter(
    (letters) => parseFormat(letters, builtins.codes).issues.length > 0,
  );
  return {
    codes: [...builtins.codes, ...customCodes],
    // Every text parses to the same number, so a default always satisfies its constraint.
    get: (code) => builtins.get(code) ?? { code, name: code, parse: () => 0, bits: () => true },
  };
}
