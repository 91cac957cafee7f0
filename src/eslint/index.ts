// The ESLint plugin. It checks formats, which are the strings that declare arguments, such as
// "host:s port:ui16".
//
// Its two rules work in the same way. `format-sites.ts` finds the formats that a file passes to
// argform. `format-rule.ts` gives each format the same checks as the command `argform --lint`, and
// reports the problems at their positions in the source. The linted code never runs, so
// `imports.ts` and `constants.ts` work out from the syntax what each name refers to.

import type { Linter, Rule } from "eslint";
import { name, version } from "../../package.json";
import { createFormatLintRule } from "./format-rule";

interface Plugin {
  /** The name and version of the package, which ESLint uses for its cache. */
  meta: { name: string; version: string };
  /** `valid-format` reports invalid formats, and `no-suspicious-format` reports likely mistakes. */
  rules: Record<"valid-format" | "no-suspicious-format", Rule.RuleModule>;
  /** `recommended` makes `valid-format` an error and `no-suspicious-format` a warning. */
  configs: { recommended: Linter.Config };
}

const recommended: Linter.Config = {
  name: "argform/recommended",
  rules: { "argform/valid-format": "error", "argform/no-suspicious-format": "warn" },
};

/**
 * An ESLint plugin that checks the formats in your code. It needs ESLint 9 or later.
 *
 * @example
 * ```ts
 * // eslint.config.mjs
 * import argform from "argform/eslint";
 *
 * export default [argform.configs.recommended];
 * ```
 */
const plugin: Plugin = {
  meta: { name, version },
  rules: {
    "valid-format": createFormatLintRule("errors", {
      type: "problem",
      fixable: "code",
      docs: { description: "Require formats that argform can compile" },
    }),
    "no-suspicious-format": createFormatLintRule("warnings", {
      type: "problem",
      docs: { description: "Disallow formats that are valid but probably not meant" },
    }),
  },
  configs: { recommended },
};
recommended.plugins = { argform: plugin };

export default plugin;
