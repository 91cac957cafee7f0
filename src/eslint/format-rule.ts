import type { Rule } from "eslint";
import type { Node } from "estree";
import type { Edit, FormatIssue } from "../grammar/ast";
import { quoteText } from "../text/visible-text";
import { lintFormat, type Findings } from "../runtime/lint";
import { isRegistry } from "../runtime/plan";
import type { TypeLookup } from "../runtime/slot";
import { formatSites, type FormatSite } from "./format-sites";
import { rangeInLiteral } from "./literal-ranges";
import { openTypes } from "./open-types";

/** A rule that reports one kind of finding for every format in a file. */
export function formatRule(kind: keyof Findings, meta: Rule.RuleMetaData): Rule.RuleModule {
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
      const configured = configuredTypes(context.settings.argform);
      // A constant may be used in several calls.
      const reported = new Map<Node, Set<string>>();
      return {
        CallExpression(call) {
          for (const site of formatSites(context.sourceCode, call, configured)) {
            const earlier = reported.get(site.node) ?? new Set();
            reported.set(site.node, earlier);
            const types = site.types ?? openTypes(site.format);
            for (const finding of lintFormat(site.format, types, site.isFlagType)[kind]) {
              const key = `${finding.code} ${finding.span.start}`;
              if (!earlier.has(key)) report(context, site, finding);
              earlier.add(key);
            }
          }
        },
      };
    },
  };
}

function configuredTypes(settings: unknown): TypeLookup | undefined {
  const types: unknown = Reflect.get({ ...Object(settings) }, "types");
  if (types === undefined || isRegistry(types)) return types;
  throw new TypeError("settings.argform.types must be a registry: builtins.with(plugin)");
}

function report(
  context: Rule.RuleContext,
  { node, format }: FormatSite,
  finding: FormatIssue<string>,
): void {
  const source = context.sourceCode;
  const apply =
    ({ span, text }: Edit): Rule.ReportFixer =>
    (fixer) => {
      const target = rangeInLiteral(source, node, span);
      return target ? fixer.replaceTextRange(target, text) : null;
    };
  const range = rangeInLiteral(source, node, finding.span);
  const place = range
    ? {
        node,
        loc: { start: source.getLocFromIndex(range[0]), end: source.getLocFromIndex(range[1]) },
      }
    : { node };
  context.report({
    ...place,
    messageId: "finding",
    data: { message: finding.message },
    fix: finding.fix && apply(finding.fix),
    suggest: finding.suggestions?.map((edit) => ({
      messageId: "replace",
      data: {
        format: quoteText(
          format.slice(0, edit.span.start) + edit.text + format.slice(edit.span.end),
        ),
      },
      fix: apply(edit),
    })),
  });
}
