// A shell script can have the `argform` executable parse its arguments. The script describes its
// command line in a text called a signature, which has flags, positional arguments and comments:
//
//   # Copy builds to a host.
//   -p --port:ui16=8080   # Port to use.
//   host:s                # Where to.
//
// A type follows each colon: `s` is a string, and `ui16=8080` is an unsigned 16-bit integer with a
// default. In `host:s`, `host` is the label. The script receives the value in a shell variable
// named after the label. A string of only positional arguments, such as `host:s dir:s`, is called a
// format.
//
// `signature-rules.ts` splits a signature into parts. This file checks the parts, and turns them
// into a command definition.

import { isValidName } from "../command/options/name-syntax";
import { adviceFor } from "../command/options/advice";
import type { FlagDefinition } from "../command/options/definition";
import type { Edit, FormatIssue, Span } from "../grammar/ast";
import { byPosition } from "../grammar/check-pieces";
import { MAX_FORMAT_LENGTH, parseInfallible } from "../grammar/parse-format";
import { lintFormat } from "../runtime/lint";
import { checkFormat, type TypeLookup } from "../runtime/slot";
import { underlineInFormat } from "../text/caret";
import { quoteText } from "../text/visible-text";
import { variableNameProblem } from "./shell-variables";
import { createSignatureRule, type SignaturePart, type Token } from "./signature-rules";

type Issue = FormatIssue<string>;
type FlagPart = Extract<SignaturePart, { kind: "flag" }>;

/** The line endings of Windows, the classic Mac OS and Unix. */
const LINE_BREAK = /\r\n|\r|\n/;

/** The result of `readSignature`. Each issue's `span` is a range of the signature's text. */
export interface Signature {
  /**
   * The definition to pass to `command()`, valid only if there are no errors. Each key of `flags`
   * names the flag's shell variable, such as `dry_run`.
   */
  readonly definition: {
    readonly help: string;
    readonly flags: Record<string, FlagDefinition>;
    readonly args: string | undefined;
    readonly argHelp: string[];
  };
  readonly errors: readonly Issue[];
  /** Warnings about parts that are valid but probably mistakes. Empty if there are errors. */
  readonly warnings: readonly Issue[];
}

/**
 * Parses and checks a signature. Every error is returned, and none is thrown.
 *
 * `types` holds the argument types that the signature may use, such as `s` and `ui`.
 */
export function readSignature(text: string, types: TypeLookup): Signature {
  const checker = new SignatureChecker(text, types);
  const parts = checker.readParts();
  const { help, comments } = assignComments(text, parts);
  const flags = parts.flatMap((part) =>
    part.kind === "flag" ? checker.readFlag(part, comments.get(part)) : [],
  );
  const positionals = parts.filter(({ kind }) => kind === "argument");
  const args = checker.readPositionals(positionals);
  const argHelp = positionals.map((part) => comments.get(part) ?? "");
  const { errors, warnings } = checker;
  return {
    definition: { help, flags: Object.fromEntries(flags), args: args || undefined, argHelp },
    errors: errors.sort(byPosition),
    warnings: errors.length > 0 ? [] : warnings.sort(byPosition),
  };
}

/** Reads the parts of one signature, and collects their errors and warnings. */
class SignatureChecker {
  readonly errors: Issue[] = [];
  readonly warnings: Issue[] = [];
  /**
   * The flag names and shell variables that are already taken. One set can hold both, because only
   * flag names start with `-`.
   */
  readonly #usedNames = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly types: TypeLookup,
  ) {}

  /** Splits the signature into parts. Returns no parts if the text is too long or is UTF-16. */
  readParts(): SignaturePart[] {
    const span = { start: 0, end: 1 };
    if (this.text.length > MAX_FORMAT_LENGTH) {
      this.#addError(span, `a signature has at most ${MAX_FORMAT_LENGTH} characters`);
      return [];
    }
    // Node decodes the byte-order mark of a UTF-16 file as two replacement characters.
    if (this.text.startsWith("\ufffd\ufffd")) {
      this.#addError(span, "the text is not valid UTF-8; save the signature as UTF-8");
      return [];
    }
    return parseInfallible(createSignatureRule(this.types.codes), this.text);
  }

  /** Returns the flag as one entry of `flags`, or no entry if a name or the type is unusable. */
  readFlag(part: FlagPart, help: string | undefined): [key: string, flag: FlagDefinition][] {
    const { names, isRequired, specifier, variable, span } = part;
    const validNames = names.filter((name) => this.#claimFlagName(name));
    if (!specifier || specifier.start === specifier.end) {
      this.#addError(
        span,
        'a flag needs a colon and a type directly after it, as in "--port:ui16" or "-v:b"',
      );
      return [];
    }
    const type = this.text.slice(specifier.start, specifier.end);
    this.#lint(type, specifier.start, true);
    if (isRequired && checkFormat(type, this.types).slots[0]?.defaultText !== undefined)
      this.#addError(span, adviceFor("requiredDefault"));
    if (variable && !/^\$[A-Za-z_]\w*$/.test(variable.text))
      this.#addError(variable.span, 'write the variable as "$NAME", with no braces');

    // The shell variable is named after the first long name, or else after the first short name.
    const mainName = validNames.find(({ text }) => text.length > 2) ?? validNames[0];
    if (!mainName || validNames.length < names.length) return [];
    const flag = {
      type,
      names: validNames.map(({ text }) => text),
      help,
      required: isRequired,
      env: variable?.text.slice(1),
    };
    return [[this.#claimVariable(mainName.text, mainName.span), flag]];
  }

  /**
   * Checks the positional arguments, and joins them into one format. Flags and comments are
   * replaced by spaces, so that an error's offset in that format is also its offset in the
   * signature.
   */
  readPositionals(parts: readonly SignaturePart[]): string {
    let format = "";
    for (const { span } of parts) {
      const specifier = this.text.slice(span.start, span.end);
      if (specifier.startsWith("$")) {
        this.#addError(
          span,
          'an environment variable must follow a flag, and a flag can have only one, as in "--token:s $TOKEN"',
        );
      } else format = format.padEnd(span.start) + specifier;
    }
    if (format) this.#lint(format, 0, false);
    const { slots, issues } = checkFormat(format, this.types);
    if (issues.length > 0) return format;
    for (const { specifier } of slots) {
      const { label, span } = specifier;
      if (label) this.#claimVariable(label.name, label.span);
      else this.#addError(span, 'an argument needs a label to name its variable, as in "host:s"');
    }
    return format;
  }

  /**
   * Collects the errors and warnings of a format, or of a flag's type if `isFlagType` is true.
   * `offset` is where that text starts in the signature.
   */
  #lint(format: string, offset: number, isFlagType: boolean): void {
    const { errors, warnings } = lintFormat(format, this.types, isFlagType);
    for (const issue of errors) this.errors.push(shiftIssue(issue, offset));
    for (const issue of warnings) this.warnings.push(shiftIssue(issue, offset));
  }

  /** Reserves a flag name. If it is invalid or already used, adds an error and returns false. */
  #claimFlagName({ text, span }: Token): boolean {
    if (isValidName(text)) return this.#claim(text, span, "flag name");
    this.#addError(span, 'this is not a valid flag name; write a name such as "-p" or "--port"');
    return false;
  }

  /** Reserves and returns the shell variable for a flag name or a label. */
  #claimVariable(name: string, span: Span): string {
    const variable = variableOf(name);
    const problem = variableNameProblem(variable);
    if (problem) this.#addError(span, `${quoteText(variable)} ${problem}`);
    else this.#claim(variable, span, "variable");
    return variable;
  }

  #claim(name: string, span: Span, kind: "flag name" | "variable"): boolean {
    const isFree = !this.#usedNames.has(name);
    if (!isFree) this.#addError(span, `the ${kind} ${quoteText(name)} is taken; rename one`);
    this.#usedNames.add(name);
    return isFree;
  }

  #addError(span: Span, message: string): void {
    this.errors.push({ code: "invalid-signature", message, span });
  }
}

/** The shell variable for a flag name or a label: `--dry-run` gives `dry_run`. */
export function variableOf(name: string): string {
  return name.replace(/^-+/, "").replaceAll("-", "_");
}

/**
 * Decides what each comment describes. The comments at the top of the signature are the script's
 * help. A later comment describes the flag or argument before it on the same line, and is ignored
 * if it has a line to itself.
 */
function assignComments(
  text: string,
  parts: readonly SignaturePart[],
): { help: string; comments: Map<SignaturePart, string> } {
  const helpLines: string[] = [];
  const comments = new Map<SignaturePart, string>();
  let previous: SignaturePart | undefined;
  for (const part of parts) {
    if (part.kind !== "comment") previous = part;
    else if (!previous) helpLines.push(part.text);
    else if (!LINE_BREAK.test(text.slice(previous.span.end, part.span.start)))
      comments.set(previous, part.text.trim());
  }
  return { help: helpLines.join("\n").trim(), comments };
}

/**
 * Moves the positions in an issue forward by `offset`. An issue about one flag's type counts from
 * the start of that type. Adding the type's offset makes it count from the start of the signature.
 */
function shiftIssue(issue: Issue, offset: number): Issue {
  const move = ({ start, end }: Span): Span => ({ start: start + offset, end: end + offset });
  const moveEdit = (edit: Edit): Edit => ({ ...edit, span: move(edit.span) });
  return {
    ...issue,
    span: move(issue.span),
    fix: issue.fix && moveEdit(issue.fix),
    suggestions: issue.suggestions?.map(moveEdit),
  };
}

/**
 * Puts a line number before `message`, and adds that line of the signature with carets under it.
 */
export function underlineInSignature(text: string, message: string, { start, end }: Span): string {
  const linesUpToSpan = text.slice(0, start).split(LINE_BREAK);
  const before = (linesUpToSpan.at(-1) ?? "").trimStart();
  const [restOfLine = ""] = text.slice(start).split(LINE_BREAK, 1);
  const line = (before + restOfLine).trimEnd().replaceAll("\t", " ");
  const span = { start: before.length, end: before.length + end - start };
  return `signature, line ${linesUpToSpan.length}: ${message}${underlineInFormat(line, span)}`;
}
