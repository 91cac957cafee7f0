import type { ParsedFormat } from "./ast";
import { createRules, type FormatRules } from "./rules";
import { STANDARD_CODES } from "./standard-codes";

const MAX_FORMAT_LENGTH = 100_000;

let latest: { readonly key: string; readonly rules: FormatRules } | undefined;

/** Reads a format into specifiers and issues. It never throws, and it reads on after a fault. */
export function parseFormat(text: string, codes: readonly string[] = STANDARD_CODES): ParsedFormat {
  if (text.length > MAX_FORMAT_LENGTH) {
    const message = `the format has ${text.length} characters; the limit is ${MAX_FORMAT_LENGTH}`;
    const span = { start: MAX_FORMAT_LENGTH, end: text.length };
    return { specifiers: [], issues: [{ code: "format-too-long", message, span }] };
  }
  const key = codes.join(" ");
  if (latest?.key !== key) latest = { key, rules: createRules([...codes]) };
  // `tryParse` would add Parsimmon's error printer to every bundle.
  const reply = latest.rules.format.parse(text);
  if (!reply.status) throw new Error("the format rule is total, so it cannot fail");
  return reply.value;
}
