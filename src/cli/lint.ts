// `argform --lint` reports errors and likely mistakes in a format or a signature. A format, such as
// `host:s port:ui16`, declares positional arguments. A signature is a format that can also have
// flags and comments, and describes the command line of a shell script.

import type { FormatIssue } from "../grammar/ast";
import { lintFormat, type LintFindings } from "../runtime/lint";
import type { TypeLookup } from "../runtime/slot";
import { underlineInFormat } from "../text/caret";
import { toJson } from "./json";
import { success, type Outcome } from "./outcome";
import { underlineInSignature, readSignature } from "./signature";

/** Runs `--lint` on formats. The exit status is 1 if any of them has an error. */
export function lint(formats: readonly string[], types: TypeLookup, json: boolean): Outcome {
  const findings = formats.flatMap((format) => toFindingList(format, lintFormat(format, types)));
  return printFindings(
    findings,
    json,
    ({ format, code, message, span }) => `${message} [${code}]${underlineInFormat(format, span)}`,
  );
}

/** Runs `--lint --script` on a signature. The text output gives a line number for each finding. */
export function lintSignature(signature: string, types: TypeLookup, json: boolean): Outcome {
  const findings = toFindingList(signature, readSignature(signature, types));
  return printFindings(findings, json, ({ code, message, span }) =>
    underlineInSignature(signature, `${message} [${code}]`, span),
  );
}

/** An error or a warning, with the fields that `--lint --json` prints. */
type Finding = FormatIssue<string> & { format: string; severity: string };

/**
 * Joins errors and warnings into one list. The linter returns warnings only if there are no errors,
 * so all findings in the list have the same severity.
 */
function toFindingList(
  format: string,
  { errors, warnings }: Record<keyof LintFindings, readonly FormatIssue<string>[]>,
): Finding[] {
  const severity = errors.length > 0 ? "error" : "warning";
  return [...errors, ...warnings].map(({ code, message, span, fix, suggestions }) => {
    return { format, severity, code, message, span, fix, suggestions };
  });
}

function printFindings(
  findings: readonly Finding[],
  json: boolean,
  describe: (finding: Finding) => string,
): Outcome {
  const text = json
    ? `${toJson(findings)}\n`
    : findings.map((finding) => `${finding.severity}: ${describe(finding)}\n`).join("");
  return {
    ...success(text),
    status: findings.some(({ severity }) => severity === "error") ? 1 : 0,
  };
}
