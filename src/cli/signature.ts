import { adviceFor } from "../command/options/advice";
import type { FlagDefinition } from "../command/options/definition";
import { isValidName } from "../command/compile/names";
import type { Edit, FormatIssue, Span } from "../grammar/ast";
import { byPosition } from "../grammar/check-pieces";
import { MAX_FORMAT_LENGTH, parseTotal } from "../grammar/parse-format";
import { lintFormat } from "../runtime/lint";
import { checkFormat, type TypeLookup } from "../runtime/slot";
import { markFormat } from "../text/caret";
import { quoteText } from "../text/visible-text";
import { variableFault } from "./shell-variables";
import { signatureRule, type Part } from "./signature-rules";

type Issue = FormatIssue<string>;

/** The line endings of Windows, the classic Mac OS and Unix. */
const LINE_BREAK = /\r\n|\r|\n/;

export interface Signature {
  /** For `command`, if there are no errors. A flag's key is its variable. */
  readonly definition: {
    readonly help: string;
    readonly flags: Record<string, FlagDefinition>;
    readonly args: string | undefined;
    readonly argHelp: string[];
  };
  readonly errors: readonly Issue[];
  readonly warnings: readonly Issue[];
}

export function readSignature(text: string, types: TypeLookup): Signature {
  const isTooLong = text.length > MAX_FORMAT_LENGTH;
  const parts = isTooLong ? [] : parseTotal(signatureRule(types.codes), text);
  const { help, comments } = commentsIn(text, parts);
  const errors: Issue[] = [];
  const warnings: Issue[] = [];
  const fault = (span: Span, message: string): void =>
    void errors.push({ code: "invalid-signature", message, span });
  const check = (format: string, offset: number, isFlagType: boolean): void => {
    const findings = lintFormat(format, types, isFlagType);
    for (const issue of findings.errors) errors.push(shifted(issue, offset));
    for (const issue of findings.warnings) warnings.push(shifted(issue, offset));
  };
  const taken = new Set<string>();
  const claim = (name: string, span: Span, what: string): boolean => {
    const isFree = !taken.has(name);
    if (!isFree) fault(span, `the ${what} ${quoteText(name)} is taken; rename one`);
    taken.add(name);
    return isFree;
  };
  const claimVariable = (name: string, span: Span): string => {
    const variable = variableOf(name);
    const reason = variableFault(variable);
    if (reason) fault(span, `${quoteText(variable)} ${reason}`);
    else claim(variable, span, "variable");
    return variable;
  };
  if (isTooLong)
    fault({ start: 0, end: 1 }, `a signature has at most ${MAX_FORMAT_LENGTH} characters`);

  const flags = new Map<string, FlagDefinition>();
  for (const part of parts) {
    if (part.kind !== "flag") continue;
    const { spellings, isRequired, specifier, variable, span } = part;
    const usable = spellings.filter(({ text: name, span: place }) => {
      if (!isValidName(name))
        fault(place, 'a spelling is written as it is typed, as in "-p" or "--port"');
      return isValidName(name) && claim(name, place, "spelling");
    });
    if (!specifier || specifier.start === specifier.end) {
      fault(
        span,
        'a flag needs a colon and a type directly after it, as in "--port:ui16" or "-v:b"',
      );
      continue;
    }
    const type = text.slice(specifier.start, specifier.end);
    check(type, specifier.start, true);
    if (isRequired && checkFormat(type, types).slots[0]?.defaultText !== undefined)
      fault(span, adviceFor("requiredDefault"));
    if (variable && !/^\$[A-Za-z_]\w*$/.test(variable.text))
      fault(variable.span, 'write the variable as "$NAME", with no braces');
    const named = usable.find(({ text: name }) => name.length > 2) ?? usable[0];
    if (named && usable.length === spellings.length) {
      flags.set(claimVariable(named.text, named.span), {
        type,
        names: usable.map(({ text: name }) => name),
        help: comments.get(part),
        required: isRequired,
        env: variable?.text.slice(1),
      });
    }
  }

  // With all else blanked, the arguments are a format whose offsets are the signature's.
  const positional = parts.filter(({ kind, span }) => {
    const isVariable = kind === "argument" && text[span.start] === "$";
    if (isVariable) fault(span, "only a flag reads a variable, and only one");
    return kind === "argument" && !isVariable;
  });
  const args = positional.reduce(
    (format, { span }) => format.padEnd(span.start) + text.slice(span.start, span.end),
    "",
  );
  if (args) check(args, 0, false);
  const { slots, issues } = checkFormat(args, types);
  for (const { specifier } of issues.length > 0 ? [] : slots) {
    const { label, span } = specifier;
    if (label) claimVariable(label.name, label.span);
    else fault(span, 'an argument needs a label to name its variable, as in "host:s"');
  }
  const argHelp = positional.map((part) => comments.get(part) ?? "");
  return {
    definition: { help, flags: Object.fromEntries(flags), args: args || undefined, argHelp },
    errors: errors.sort(byPosition),
    warnings: errors.length > 0 ? [] : warnings.sort(byPosition),
  };
}

export function variableOf(name: string): string {
  return name.replace(/^-+/, "").replaceAll("-", "_");
}

/** Comments before everything describe the script, and a later one what ends on its line. */
function commentsIn(
  text: string,
  parts: readonly Part[],
): { help: string; comments: Map<Part, string> } {
  const lines: string[] = [];
  const comments = new Map<Part, string>();
  let previous: Part | undefined;
  for (const part of parts) {
    if (part.kind !== "comment") previous = part;
    else if (!previous) lines.push(part.text);
    else if (!LINE_BREAK.test(text.slice(previous.span.end, part.span.start)))
      comments.set(previous, part.text.trim());
  }
  return { help: lines.join("\n").trim(), comments };
}

function shifted(issue: Issue, offset: number): Issue {
  const move = ({ start, end }: Span): Span => ({ start: start + offset, end: end + offset });
  const moveEdit = (edit: Edit): Edit => ({ ...edit, span: move(edit.span) });
  return {
    ...issue,
    span: move(issue.span),
    fix: issue.fix && moveEdit(issue.fix),
    suggestions: issue.suggestions?.map(moveEdit),
  };
}

/** A message with its line number, and that line with a caret. */
export function markSignature(text: string, message: string, { start, end }: Span): string {
  const above = text.slice(0, start).split(LINE_BREAK);
  const before = (above.at(-1) ?? "").trimStart();
  const line = (before + text.slice(start).split(LINE_BREAK, 1).join(""))
    .trimEnd()
    .replaceAll("\t", " ");
  const span = { start: before.length, end: before.length + end - start };
  return `signature, line ${above.length}: ${message}${markFormat(line, span)}`;
}
