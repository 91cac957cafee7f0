import type Parsimmon from "parsimmon";
import type { ParsedFormat } from "./ast";
import { createRules, type FormatRules } from "./rules";
import { STANDARD_CODES } from "./standard-codes";

export const MAX_FORMAT_LENGTH = 100_000;

let cachedRules: { readonly key: string; readonly rules: FormatRules } | undefined;

/** Reads a format into specifiers and issues. It never throws, and it reads on after a fault. */
export function parseFormat(text: string, codes: readonly string[] = STANDARD_CODES): ParsedFormat {
  if (text.length > MAX_FORMAT_LENGTH) {
    const message = `the format has ${text.length} characters; the limit is ${MAX_FORMAT_LENGTH}`;
    const span = { start: MAX_FORMAT_LENGTH, end: text.length };
    return { specifiers: [], issues: [{ code: "format-too-long", message, span }] };
  }
  const key = codes.join(" ");
  if (cachedRules?.key !== key) cachedRules = { key, rules: createRules([...codes]) };
  return parseTotal(cachedRules.rules.format, text);
}

/** For a rule that cannot fail. `tryParse` would add Parsimmon's error printer to every bundle. */
export function parseTotal<Node>(rule: Parsimmon.Parser<Node>, text: string): Node {
  const reply = rule.parse(text);
  if (!reply.status) throw new Error("a total rule failed");
  return reply.value;
}
