import { parseFormat } from "../grammar/parse-format";
import type { TypeLookup } from "../runtime/slot";
import { builtins } from "../types/builtins";

/** Constraints and defaults, whose words are no codes. */
const VALUES = /\((?:"(?:[^"\\]|\\.)*"|[^()"])*\)|="(?:[^"\\]|\\.)*"|=\S*/g;

/**
 * Stands in for a registry that cannot be known. Every registry reads the built-in codes alike,
 * so those are still checked. Any other word of the format is a code that takes any bit size, and
 * reads every word as the same number, so that no constraint or default is refused.
 */
export function openTypes(format: string): TypeLookup {
  const words = [...new Set(format.replace(VALUES, " ").match(/[a-z]+/g))];
  const custom = words.filter((word) => parseFormat(word, builtins.codes).issues.length > 0);
  return {
    codes: [...builtins.codes, ...custom],
    get: (code) => builtins.get(code) ?? { code, name: code, parse: () => 0, bits: () => true },
  };
}
