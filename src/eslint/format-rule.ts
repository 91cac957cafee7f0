// The ESLint rule that checks formats, which are the strings that declare arguments to argform,
// such as "host:s port:ui16". A `FormatSite` is one such string in the linted file. A finding is an
// error or a warning about that string. For example, `3i` is an error, because a list of three
// integers must be written `[]3i`.

import type { Rule } from "eslint";
import type { CallExpression, Node } from "estree";
import type { Edit, FormatIssue } from "../grammar/ast";
import { quoteText } from "../text/visible-text";
import { lintFormat, type LintFindings } from "../runtime/lint";
import { isRegistry } from "../runtime/plan";
import type { TypeLookup } from "../runtime/slot";
import { findFormatSites, type FormatSite } from "./format-sites";
import { toSourceRange } from "./literal-ranges";
import { createPermissiveTypes } from "./permissive-types";

/**
 * Creates a rule that lints every format in a file. `kind` chooses whether the rule reports the
 * errors or the warnings.
 */
export function createFormatLintRule(
  kind: keyof LintFindings,
  meta: Rule.RuleMetaData,
): Rule.RuleModule {
  return {
    meta: {
      ...meta,
      hasSuggestions: true,
      schema: [],
      messages: { finding: "{{message}}", replace: "Change the format to {{format}}." },
    },
    create(context) {
      if (!("sourceCode" in Object(context)))
        throw new Error(
          "argform/eslint needs ESLint 9 or later; install it with: npm install eslint@9",
        );
      const configuredTypes = readConfiguredTypes(context.settings.argform);
      const calls: CallExpression[] = [];
      return {
        CallExpression(call) {
          calls.push(call);
        },
        // The formats are checked only after every call has been collected. A command's `types`
        // option says which argument types its formats may use. A subcommand inherits that option
        // from its parent, and the parent may be defined later in the file.
        "Program:exit"() {
          reportFindings(
            context,
            findFormatSites(context.sourceCode, calls, configuredTypes),
            kind,
          );
        },
      };
    },
  };
}

/** Lints each format. If several calls use the same constant, its findings are reported once. */
function reportFindings(
  context: Rule.RuleContext,
  sites: readonly FormatSite[],
  kind: keyof LintFindings,
): void {
  const reportedByNode = new Map<Node, Set<string>>();
  for (const site of sites) {
    const reported = reportedByNode.get(site.node) ?? new Set();
    reportedByNode.set(site.node, reported);
    // `site.types` is undefined if the linter cannot tell which types the call uses. Any unknown
    // type name in the format is then assumed to be a custom type, and is not reported.
    const types = site.types ?? createPermissiveTypes(site.format);
    for (const finding of lintFormat(site.format, types, site.isFlagType)[kind]) {
      const key = `${finding.code} ${finding.span.start}`;
      if (!reported.has(key)) report(context, site, finding);
      reported.add(key);
    }
  }
}

/**
 * Returns `settings.argform.types` from the ESLint config, if it is set. The setting is a registry,
 * which is a set of argument types. It tells the linter about the program's custom types.
 */
function readConfiguredTypes(settings: unknown): TypeLookup | undefined {
  const types: unknown = Reflect.get({ ...Object(settings) }, "types");
  if (types === undefined || isRegistry(types)) return types;
  throw new TypeError("settings.argform.types must be a registry: builtins.with(plugin)");
}

/**
 * Reports one finding, with its fix and suggestions, and underlines the characters that cause it. A
 * computed format, such as `"3" + "i"`, is underlined as a whole and cannot be fixed.
 */
function report(
  context: Rule.RuleContext,
  { node, format }: FormatSite,
  finding: FormatIssue<string>,
): void {
  const source = context.sourceCode;
  const toFixer =
    ({ span, text }: Edit): Rule.ReportFixer =>
    (fixer) => {
      const target = toSourceRange(source, node, span);
      return target ? fixer.replaceTextRange(target, text) : null;
    };
  const range = toSourceRange(source, node, finding.span);
  const location = range
    ? {
        node,
        loc: { start: source.getLocFromIndex(range[0]), end: source.getLocFromIndex(range[1]) },
      }
    : { node };
  context.report({
    ...location,
    messageId: "finding",
    data: { message: finding.message },
    fix: finding.fix && toFixer(finding.fix),
    suggest: finding.suggestions?.map((edit) => ({
      messageId: "replace",
      data: {
        format: quoteText(
          format.slice(0, edit.span.start) + edit.text + format.slice(edit.span.end),
        ),
      },
      fix: toFixer(edit),
    })),
  });
}
