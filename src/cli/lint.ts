import type { FormatIssue } from "../grammar/ast";
import { lintFormat, type Findings } from "../runtime/lint";
import type { TypeLookup } from "../runtime/slot";
import { markFormat } from "../text/caret";
import { toJson } from "./json";
import { success, type Outcome } from "./outcome";
import { markSignature, readSignature } from "./signature";

export function lint(formats: readonly string[], types: TypeLookup, json: boolean): Outcome {
  const findings = formats.flatMap((format) => listed(format, lintFormat(format, types)));
  return print(
    findings,
    json,
    ({ format, code, message, span }) => `${message} [${code}]${markFormat(format, span)}`,
  );
}

export function lintSignature(signature: string, types: TypeLookup, json: boolean): Outcome {
  const findings = listed(signature, readSignature(signature, types));
  return print(findings, json, ({ code, message, span }) =>
    markSignature(signature, `${message} [${code}]`, span),
  );
}

type Finding = FormatIssue<string> & { format: string; severity: string };

function listed(
  format: string,
  { errors, warnings }: Record<keyof Findings, readonly FormatIssue<string>[]>,
): Finding[] {
  const severity = errors.length > 0 ? "error" : "warning";
  return [...errors, ...warnings].map(({ code, message, span, fix, suggestions }) => {
    return { format, severity, code, message, span, fix, suggestions };
  });
}

function print(
  findings: readonly Finding[],
  json: boolean,
  textOf: (finding: Finding) => string,
): Outcome {
  const text = json
    ? `${toJson(findings)}\n`
    : findings.map((finding) => `${finding.severity}: ${textOf(finding)}\n`).join("");
  return {
    ...success(text),
    status: findings.some(({ severity }) => severity === "error") ? 1 : 0,
  };
}
