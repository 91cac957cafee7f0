import { markFormat } from "../text/caret";
import { lintFormat } from "../runtime/lint";
import type { Types } from "../runtime/slot";
import { toJson } from "./json";

export function lint(
  formats: readonly string[],
  types: Types,
  json: boolean,
): { failed: boolean; text: string } {
  const findings = formats.flatMap((format) => {
    const { errors, warnings } = lintFormat(format, types);
    const severity = errors.length > 0 ? "error" : "warning";
    return [...errors, ...warnings].map(({ code, message, span, fix, suggestions }) => {
      return { format, severity, code, message, span, fix, suggestions };
    });
  });
  const lines = findings.map(
    ({ format, severity, code, message, span }) =>
      `${severity}: ${message} [${code}]${markFormat(format, span)}\n`,
  );
  return {
    failed: findings.some(({ severity }) => severity === "error"),
    text: json ? `${toJson(findings)}\n` : lines.join(""),
  };
}
