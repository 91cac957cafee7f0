import type { Constraint, FormatIssue, Specifier, Word } from "../grammar/ast";
import { nearest } from "../text/nearest";
import { shorten, quoteText } from "../text/visible-text";
import { getHelpNote, withHelpNote } from "../types/help-note";
import type { Converter } from "../types/plugin";
import { sameValue } from "../types/same-value";
import { valueIssue } from "./value-issue";
import { markAsFullReason } from "./verdict";

type Bounds = Extract<Constraint, { kind: "bounds" }>;
type Check = (value: unknown, text: string) => unknown;

/** Past this many, a search for the nearest choice would make a flood of bad values slow. */
const MAX_SUGGESTED_FROM = 300;

const checks = new WeakMap<Converter, Check>();

/** Throws if the converter has a constraint that the value is outside. */
export function checkConstraint(converter: Converter, value: unknown): void {
  checks.get(converter)?.(value, "");
}

/** The converter under a specifier's constraint. Faults of its words go to `issues`. */
export function constrain(specifier: Specifier, base: Converter, issues: FormatIssue[]): Converter {
  const { constraint, default: fallback, bits, type } = specifier;
  const before = issues.length;
  const read = (converter: Converter, role: string, { text, span }: Word): unknown => {
    try {
      return converter.parse(text, bits?.value);
    } catch (cause) {
      const code = role === "default" ? "invalid-default" : "invalid-constraint";
      issues.push({
        code,
        message: valueIssue(`the ${role}`, converter, text, cause).message,
        span,
      });
      return undefined;
    }
  };

  let converter = base;
  if (constraint?.kind === "choices") {
    const { choices } = constraint;
    const values = (): unknown[] => choices.map((word) => read(base, "choice", word));
    const texts = choices.map(({ text }) => text);
    const isLiteral = type.code === "s" || base.tsType?.startsWith('"') === true;
    converter = withChoices(base, bits?.value, texts, base.volatile ? texts : values(), isLiteral);
  } else if (constraint) {
    const [min, max] = [constraint.min, constraint.max].map(
      (word) => word && read(base, "bound", word),
    );
    const message = issues.length > before ? undefined : boundsFault(base, constraint, min, max);
    if (message) issues.push({ code: "invalid-constraint", message, span: constraint.span });
    converter = withBounds(base, constraint, orderOf(min) ?? -Infinity, orderOf(max) ?? Infinity);
  }
  if (fallback && issues.length === before && !base.volatile)
    read(converter, "default", fallback.word);
  return converter;
}

/** `1s to 1h`, `at least 1`: in the words that the author wrote. */
export function boundsText({ min, max }: Bounds): string {
  if (min && max) return `${min.text} to ${max.text}`;
  if (min) return `at least ${min.text}`;
  return max ? `at most ${max.text}` : "any number";
}

function orderOf(value: unknown): number | bigint | undefined {
  if (value instanceof Date) return value.getTime();
  return typeof value === "number" || typeof value === "bigint" ? value : undefined;
}

function boundsFault(
  base: Converter,
  bounds: Bounds,
  min: unknown,
  max: unknown,
): string | undefined {
  const places = [min, max].filter((value) => value !== null).map(orderOf);
  const isOrdered =
    places.length > 0
      ? !places.includes(undefined)
      : /^(?:number|bigint|Date)$/.test(base.tsType ?? "number");
  if (!isOrdered)
    return `${base.name} has no order, so it takes no bounds; list choices, as in (a|b)`;
  if (places.some(Number.isNaN)) return "NaN cannot be a bound";
  const [low = 0, high = Infinity] = places;
  const swapped = `${bounds.max?.text}..${bounds.min?.text}`;
  return low > high
    ? `these bounds run backwards; write ${quoteText(swapped).slice(1, -1)}`
    : undefined;
}

function withBounds(
  base: Converter,
  bounds: Bounds,
  min: number | bigint,
  max: number | bigint,
): Converter {
  const range = boundsText(bounds);
  const outside = (): Error => markAsFullReason(new RangeError(`out of range (${range})`));
  const isClosed = bounds.min !== null && bounds.max !== null;
  return checked(
    base,
    { range: isClosed ? range : [base.range, range].filter(Boolean).join(", ") },
    (value) => {
      const place = orderOf(value) ?? NaN;
      if (place >= min && place <= max) return value;
      throw outside();
    },
    (thrown) => (isClosed && thrown instanceof RangeError ? outside() : thrown),
  );
}

function withChoices(
  base: Converter,
  bits: number | undefined,
  choices: string[],
  values: unknown[],
  isLiteral: boolean,
): Converter {
  const range = choices.join(", ");
  const listed = shorten(range, 200);
  const outside = (text: string): Error => {
    const meant = choices.length > MAX_SUGGESTED_FROM ? undefined : nearest(text, choices);
    const advice =
      meant === undefined || /^[\d.-]/.test(text) ? "" : `; did you mean ${quoteText(meant)}?`;
    return markAsFullReason(new Error(`not one of ${listed}${advice}`));
  };
  // An object may hide its content, but not its canonical text.
  const identityOf = (value: unknown): unknown =>
    typeof value === "object" && base.format ? `object ${base.format(value, bits)}` : value;
  const known = new Set(values.map(identityOf));
  const tsType = isLiteral ? choices.map((text) => JSON.stringify(text)).join(" | ") : base.tsType;
  return checked(
    base,
    { choices, range, tsType, complete: undefined },
    (value, text) => {
      const identity = identityOf(value);
      if (known.has(identity)) return value;
      if (typeof identity === "object" && values.some((each) => sameValue(each, value)))
        return value;
      throw outside(text);
    },
    (thrown, text) => (base.volatile && known.has(text) ? thrown : outside(text)),
  );
}

/** Delegates each call, since a plugin's methods may use `this`. */
function checked(
  base: Converter,
  changes: Partial<Converter>,
  check: Check,
  reword: (thrown: unknown, text: string) => unknown,
): Converter {
  const { name, tsType, isSwitch, complete, volatile, pair } = base;
  const converter: Converter = {
    name,
    tsType,
    isSwitch,
    complete,
    volatile,
    parse: withHelpNote(getHelpNote(base), (text, bits) => {
      let value: unknown;
      try {
        value = base.parse(text, bits);
      } catch (thrown) {
        throw reword(thrown, text);
      }
      return check(value, text);
    }),
    format: base.format?.bind(base),
    json: base.json?.bind(base),
    pair: pair && { part: pair.part, join: (first, second) => check(pair.join(first, second), "") },
    ...changes,
  };
  checks.set(converter, check);
  return converter;
}
