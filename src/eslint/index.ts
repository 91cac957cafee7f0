import type { Linter, Rule } from "eslint";
import { name, version } from "../../package.json";
import { formatRule } from "./format-rule";

interface Plugin {
  meta: { name: string; version: string };
  rules: Record<"valid-format" | "no-suspicious-format", Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

const recommended: Linter.Config = {
  name: "argform/recommended",
  rules: { "argform/valid-format": "error", "argform/no-suspicious-format": "warn" },
};

const plugin: Plugin = {
  meta: { name, version },
  rules: {
    "valid-format": formatRule("errors", {
      type: "problem",
      fixable: "code",
      docs: { description: "Require formats that argform can compile" },
    }),
    "no-suspicious-format": formatRule("warnings", {
      type: "problem",
      docs: { description: "Disallow formats that are valid but probably not meant" },
    }),
  },
  configs: { recommended },
};
recommended.plugins = { argform: plugin };

export default plugin;
