import { parseFormat } from "../grammar/parse-format";
import type { Types } from "../runtime/slot";
import { builtins } from "../types/builtins";

/**
 * Stands in for a registry that cannot be known. Every registry reads the built-in codes alike,
 * so those are still checked. Any other word of the format is a code that takes any bit size.
 */
export function openTypes(format: string): Types {
  const words = [...new Set(format.match(/[a-z]+/g))];
  const custom = words.filter((word) => parseFormat(word, builtins.codes).issues.length > 0);
  return {
    codes: [...builtins.codes, ...custom],
    get: (code) => builtins.get(code) ?? { code, name: code, parse: String, bits: () => true },
  };
}
