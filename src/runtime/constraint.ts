// Enforces the constraint that may follow a type in parentheses. A constraint is either choices, as
// in `s(fast|safe)` for one of two strings, or bounds, as in `i(1..10)` for an integer from 1 to
// 10.
//
// A `Converter` is the object that parses the text of one type, such as `i`. A constraint is
// enforced by wrapping that converter, called `base` here, in one that also checks the value.
//
// A format is a string that declares arguments, such as `host:s level:i(1..10)=5`. A `Specifier` is
// the syntax tree of one of its items.

import type { Constraint, FormatIssue, Specifier, Word } from "../grammar/ast";
import { nearest } from "../text/nearest";
import { shorten, quoteText } from "../text/visible-text";
import { getHelpNote, withHelpNote } from "../types/help-note";
import type { Converter } from "../types/plugin";
import { sameValue } from "../types/same-value";
import { buildInvalidValueIssue } from "./value-issue";
import { markAsFullReason } from "./full-reason";

type Bounds = Extract<Constraint, { kind: "bounds" }>;
/**
 * Returns `value` if it meets a constraint, and otherwise throws. `text` is the argument that
 * `value` was parsed from, or "" if there is no such argument.
 */
type Check = (value: unknown, text: string) => unknown;

/** With more choices than this, no "did you mean" is offered, because the search would be slow. */
const MAX_CHOICES_FOR_SUGGESTION = 300;

const checksByConverter = new WeakMap<Converter, Check>();

/**
 * Throws if `value` violates the converter's constraint. Use this for a value that was not parsed
 * from text, such as a flag's default. Does nothing if the converter has no constraint.
 */
export function checkConstraint(converter: Converter, value: unknown): void {
  checksByConverter.get(converter)?.(value, "");
}

/**
 * Returns a converter that parses like `base`, and also enforces the specifier's choices or bounds.
 *
 * The specifier's choices, bounds and default are themselves checked with `base`, and any errors
 * are added to `issues`. For example, `ui8(1..300)` is invalid, because the type `ui8` (unsigned
 * 8-bit integer) only goes from 0 to 255.
 */
export function constrain(specifier: Specifier, base: Converter, issues: FormatIssue[]): Converter {
  const { constraint, default: defaultNode, type } = specifier;
  const bits = specifier.bits?.value;
  const earlierIssueCount = issues.length;
  const isValidSoFar = (): boolean => issues.length === earlierIssueCount;

  let converter = base;
  const parseWord = (role: "choice" | "bound" | "default", { text, span }: Word): unknown => {
    try {
      return converter.parse(text, bits);
    } catch (cause) {
      const code = role === "default" ? "invalid-default" : "invalid-constraint";
      const { message } = buildInvalidValueIssue(`the ${role}`, converter, text, cause);
      issues.push({ code, message, span });
      return undefined;
    }
  };

  if (constraint?.kind === "choices") {
    const texts = constraint.choices.map(({ text }) => text);
    // A type is marked `volatile` if its `parse` depends on outside state. For example, the type
    // `file` checks the disk. Such a `parse` must not run while the format is being compiled, so
    // the choices of a volatile type are kept as text.
    const values = base.volatile
      ? texts
      : constraint.choices.map((word) => parseWord("choice", word));
    const hasLiteralType = type.code === "s" || base.tsType?.startsWith('"') === true;
    converter = withChoices(base, bits, texts, values, hasLiteralType);
  } else if (constraint) {
    const min = constraint.min && parseWord("bound", constraint.min);
    const max = constraint.max && parseWord("bound", constraint.max);
    const message = isValidSoFar() ? boundsErrorMessage(base, constraint, min, max) : undefined;
    if (message) issues.push({ code: "invalid-constraint", message, span: constraint.span });
    const lowest = toComparable(min) ?? -Infinity;
    const highest = toComparable(max) ?? Infinity;
    converter = withBounds(base, constraint, lowest, highest);
  }
  // `converter` now includes the constraint, so the default is checked against that too.
  if (defaultNode && isValidSoFar() && !base.volatile) parseWord("default", defaultNode.word);
  return converter;
}

/** Describes bounds for help and messages, with each bound as it was written: `1s to 1h`. */
export function describeBounds({ min, max }: Bounds): string {
  if (min && max) return `${min.text} to ${max.text}`;
  if (min) return `at least ${min.text}`;
  return max ? `at most ${max.text}` : "any number";
}

/** Returns the number to compare with bounds, or undefined for a value that has no order. */
function toComparable(value: unknown): number | bigint | undefined {
  if (value instanceof Date) return value.getTime();
  return typeof value === "number" || typeof value === "bigint" ? value : undefined;
}

/**
 * Returns what is wrong with a pair of bounds, or undefined if they are valid. `min` and `max` are
 * the parsed bounds, and null where the format leaves one out.
 */
function boundsErrorMessage(
  base: Converter,
  bounds: Bounds,
  min: unknown,
  max: unknown,
): string | undefined {
  const limits = [min, max].filter((value) => value !== null).map(toComparable);
  // A type can have bounds only if its values are numbers, bigints or dates. The parsed bounds
  // normally show whether they are. `i(..)` has neither bound, so in that case `tsType`, the name
  // of the TypeScript type of the values, is tested instead.
  const isOrdered =
    limits.length > 0
      ? !limits.includes(undefined)
      : /^(?:number|bigint|Date)$/.test(base.tsType ?? "number");
  if (!isOrdered)
    return `${base.name} has no order, so it takes no bounds; list choices, as in (a|b)`;
  if (limits.some(Number.isNaN)) return "NaN cannot be a bound";
  const [low = 0, high = Infinity] = limits;
  const swapped = `${bounds.max?.text}..${bounds.min?.text}`;
  return low > high
    ? `these bounds run backwards; write ${quoteText(swapped).slice(1, -1)}`
    : undefined;
}

/** Wraps `base` so that it accepts only values from `min` to `max`, inclusive. */
function withBounds(
  base: Converter,
  bounds: Bounds,
  min: number | bigint,
  max: number | bigint,
): Converter {
  const range = describeBounds(bounds);
  const outOfRange = (shown = range): Error =>
    markAsFullReason(new RangeError(`out of range (${shown})`));
  // If both bounds are given, messages show them in place of the type's own range. For the argument
  // 300, `ui8(1..32)` reports "1 to 32", and not "0 to 255".
  const hasBothBounds = bounds.min !== null && bounds.max !== null;
  return withCheck(
    base,
    { range: hasBothBounds ? range : [base.range, range].filter(Boolean).join(", ") },
    (value) => {
      const comparable = toComparable(value) ?? NaN;
      if (comparable >= min && comparable <= max) return value;
      throw outOfRange();
    },
    (thrown, text) => {
      // `base` may reject a number before the bounds are checked, as `ui8` does with -1 and 300.
      // The message should still describe the range that the bounds allow.
      if (!(thrown instanceof RangeError)) return thrown;
      if (hasBothBounds || (min >= 0 && text.startsWith("-"))) return outOfRange();
      // For 300, `ui8(1..)` reports "1 to 255". The type supplies the bound that is missing.
      const [, lowest, highest] = /^(\S+) to (\S+)$/.exec(base.range ?? "") ?? [];
      if (lowest === undefined || highest === undefined) return thrown;
      return outOfRange(`${bounds.min?.text ?? lowest} to ${bounds.max?.text ?? highest}`);
    },
  );
}

/**
 * Wraps `base` so that it accepts only `values`, which are the parsed `choices`. Values are
 * compared after parsing, so `ui16(80|443)` accepts `0x50`.
 *
 * `hasLiteralType` says that the TypeScript type is the union of the choices, as for `s(a|b)`.
 */
function withChoices(
  base: Converter,
  bits: number | undefined,
  choices: string[],
  values: unknown[],
  hasLiteralType: boolean,
): Converter {
  const range = choices.join(", ");
  const shortRange = shorten(range, 200);
  const notAChoice = (text: string): Error => {
    const suggestion =
      choices.length > MAX_CHOICES_FOR_SUGGESTION ? undefined : nearest(text, choices);
    // A number that resembles a choice, such as 81 for 80, is rarely a typing mistake.
    const advice =
      suggestion === undefined || /^[\d.-]/.test(text)
        ? ""
        : `; did you mean ${quoteText(suggestion)}?`;
    return markAsFullReason(new Error(`not one of ${shortRange}${advice}`));
  };
  // A value is looked up among the choices by this key. A primitive is its own key. An object
  // cannot be, because two equal URLs, for example, are different objects. Comparing their
  // properties would not work either, because the content may be in private fields. So the key of
  // an object is the text that `base.format` writes for it, if the type has that method.
  const comparisonKey = (value: unknown): unknown =>
    typeof value === "object" && base.format ? `object ${base.format(value, bits)}` : value;
  const allowedKeys = new Set(values.map(comparisonKey));
  const tsType = hasLiteralType
    ? choices.map((text) => JSON.stringify(text)).join(" | ")
    : base.tsType;
  return withCheck(
    base,
    { choices, range, tsType, complete: undefined },
    (value, text) => {
      const key = comparisonKey(value);
      if (allowedKeys.has(key)) return value;
      // Text that is exactly a listed choice is always accepted. Its value may have changed since
      // the choices were parsed, as the path `~/a` does when `HOME` changes.
      if (text !== "" && choices.includes(text)) return value;
      if (typeof key === "object" && values.some((choice) => sameValue(choice, value)))
        return value;
      throw notAChoice(text);
    },
    // A type that depends on outside state can reject a listed choice, such as a file that is
    // missing. The type's own error is then kept, because "not one of" would be untrue.
    (thrown, text) => (base.volatile && allowedKeys.has(text) ? thrown : notAChoice(text)),
  );
}

/**
 * Returns a converter that parses with `base` and then runs `check` on the value. If `base` throws,
 * the result of `replaceError` is thrown instead.
 *
 * Methods are called on `base`, and not copied with a spread, because they may use `this`.
 */
function withCheck(
  base: Converter,
  overrides: Partial<Converter>,
  check: Check,
  replaceError: (thrown: unknown, text: string) => unknown,
): Converter {
  const { name, tsType, isSwitch, complete, volatile, pair } = base;
  const converter: Converter = {
    name,
    tsType,
    isSwitch,
    complete,
    volatile,
    parse: withHelpNote(getHelpNote(base), (text, bits, env) => {
      let value: unknown;
      try {
        value = base.parse(text, bits, env);
      } catch (thrown) {
        throw replaceError(thrown, text);
      }
      return check(value, text);
    }),
    format: base.format?.bind(base),
    json: base.json?.bind(base),
    pair: pair && { part: pair.part, join: (first, second) => check(pair.join(first, second), "") },
    ...overrides,
  };
  checksByConverter.set(converter, check);
  return converter;
}
