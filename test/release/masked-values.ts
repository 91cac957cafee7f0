// The correction for the values of unknown flags, which messages now hide.
import { expect } from "chai";
import type { Case } from "../support/programs";
import type { Observation } from "./observations";

const CARET_LINE = /^ *\^+$/;

/** Whether a line is the released one with `***` in place of some text, or with a value left out. */
function isMaskedMessage(released: string, line: string) {
  const [location, reason] = line.split(": the hidden value is ");
  if (reason !== undefined) return released.startsWith(`${location}: `);
  const parts = line.split("***").map((part) => part.replace(/\W/g, "\\$&"));
  return new RegExp(`^${parts.join(".+")}$`).test(released);
}

/** Whether a line shows a run of the arguments, with `***` only in or after one that has a dash. */
function isMaskedCommandLine(argv: string[], line: string) {
  const shown = (line.match(/"[^"]*"|\S+/g) ?? []).filter((text) => text !== "…");
  const matches = (text: string, index: number) => {
    const [argument, unquoted] = [argv[index], text.replaceAll('"', "")];
    if (argument === undefined || !unquoted.endsWith("***")) return argument === unquoted;
    const followsFlag = argv.slice(0, index + 1).some((earlier) => /^[-\u2014]/.test(earlier));
    return followsFlag && argument.startsWith(unquoted.slice(0, -3));
  };
  return argv.some((_, start) => shown.every((text, offset) => matches(text, start + offset)));
}

/** Returns `released`, with each line of `actual` that differs from it only by masking. */
function adoptMaskedLines(argv: string[], released: string, actual: string) {
  const [oldLines, lines] = [released.split("\n"), actual.split("\n")];
  const isMaskedEcho = (index: number) =>
    CARET_LINE.test(lines[index + 1] ?? "") &&
    lines[index] !== oldLines[index] &&
    isMaskedCommandLine(argv, lines[index]!);
  return oldLines
    .map((oldLine, index) => {
      const line = lines[index] ?? "";
      const isMasked =
        isMaskedEcho(index) || isMaskedEcho(index - 1) || isMaskedMessage(oldLine, line);
      return isMasked ? line : oldLine;
    })
    .join("\n");
}

/**
 * Covers the messages of a rejected command line that has a flag which no command declares.
 * They may differ from the release's only by masking, and must not show the value of `--what`.
 */
export function expectMaskedValues(
  { argv }: Case,
  released: Observation,
  actual: Observation,
): Observation {
  const issues = released.parsed?.issues;
  const declared = JSON.stringify(released.description);
  const isUnknown = (argument: string) =>
    /^[-\u2014]./.test(argument) && !declared.includes(`"${argument.split("=")[0]}"`);
  if (!issues || !actual.parsed?.issues || !argv.some(isUnknown)) return released;

  if (
    issues.some(
      ({ code, index }) =>
        code === "unknown-flag" && /^--what[ =]k-123/.test(argv.slice(index).join(" ")),
    )
  ) {
    expect(JSON.stringify(actual), argv.join(" ")).not.to.include("k-123");
  }
  const adopt = (oldText: string, text = "") => adoptMaskedLines(argv, oldText, text);
  const maskedIssues = issues.map((issue, index) => {
    const message = adopt(issue.message, actual.parsed!.issues![index]?.message);
    const masked = { ...issue, message };
    // The issue for a hidden value is built like the one for a secret, which has neither.
    if (message.includes("the hidden value")) {
      delete masked.cause;
      delete masked.span;
    }
    return masked;
  });
  return {
    ...released,
    parsed: { ok: false, issues: maskedIssues },
    origins: { thrown: adopt(released.origins.thrown, actual.origins.thrown) },
    run: { ...released.run!, stderr: adopt(released.run!.stderr, actual.run!.stderr) },
  };
}
