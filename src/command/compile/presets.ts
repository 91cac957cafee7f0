import { formatSlotValues } from "../../runtime/arg-list";
import { parseSlotValue } from "../../runtime/bind";
import { checkConstraint } from "../../runtime/constraint";
import { unwrapElements } from "../../runtime/elements";
import type { Slot } from "../../runtime/slot";
import { describeValue, readThrown } from "../../runtime/value-issue";
import { bool } from "../../types/builtins/bool";
import type { Environment } from "../../types/plugin";
import { formatValue, parsableText } from "../../types/format-value";
import { throwTypeError } from "../options/check-options";
import type { FlagDefinition } from "../options/definition";
import type { Shape } from "./shape";

/** A value that the author wrote in a definition: a `default`, `bare`, `negated` or `sets` value. */
export interface Preset {
  /**
   * Returns the value. An object is made anew for each call, so that no two results share one.
   * This throws only for a volatile type, such as `file`, which checks the value on each use.
   * `env` is passed on to the type's `parse`.
   */
  readonly create: (env?: Environment) => unknown;
  /** The value as help shows it, with one text for each element of a list. */
  readonly texts: () => readonly string[];
}

/** The parts of a flag that a preset is checked against. */
export interface PresetOwner {
  readonly slot: Slot;
  readonly shape: Shape;
  readonly options: FlagDefinition;
}

/** `null`, for a flag whose type has no such value. */
export const NULL: Preset = { create: () => null, texts: () => [] };
/** The `true` of `bare: true`, which is not a value of the flag's type. */
export const BARE_TRUE: Preset = { create: () => true, texts: () => [] };
/** `false`, as the default of a boolean flag or as the negation of any flag. */
export const FALSE: Preset = { create: () => false, texts: () => ["false"] };
/** The empty list. */
export const NO_ELEMENTS: Preset = { create: () => [], texts: () => [] };
const NO_ENTRIES: Preset = { create: () => ({}), texts: () => [] };

/** The flag's value when no source has it, or `undefined` if the flag is then `undefined` too. */
export function defaultPreset(errorPrefix: string, flag: PresetOwner): Preset | undefined {
  const { slot, shape, options } = flag;
  if (slot.defaultText !== undefined) return fromTexts(slot, [slot.defaultText]);
  if (options.default === null) return nullPreset(slot);
  if (options.default !== undefined) {
    return wholeValuePreset(errorPrefix, "default", flag, options.default);
  }
  if (options.required) return undefined;
  if (options.keyed) return NO_ENTRIES;
  if (options.repeat) return NO_ELEMENTS;
  if (shape.minArguments > 0) return undefined;
  if (slot.converter === bool && !slot.pointer) return FALSE;
  const off = negationText(shape);
  return checked(errorPrefix, "default", flag, off, () => fromTexts(slot, [off]));
}

/**
 * Checks a complete value of a flag: a record for `keyed`, a list for `repeat`, and otherwise a
 * value of its type. `role` names the value in the error, as in "the default is not a valid int".
 */
export function wholeValuePreset(
  errorPrefix: string,
  role: string,
  flag: PresetOwner,
  value: unknown,
): Preset {
  const { slot, shape, options } = flag;
  const fromMember = (member: unknown): Preset =>
    member === true && options.bare === true ? BARE_TRUE : fromValue(slot, member);
  return checked(errorPrefix, role, flag, value, () => {
    if (shape.produces === "record") return fromRecord(value, fromMember);
    return shape.effect === "repeat" ? fromList(value, fromMember) : fromValue(slot, value);
  });
}

/** Checks the `bare` option, if the flag has it. */
export function barePreset(errorPrefix: string, flag: PresetOwner): Preset | undefined {
  const { bare } = flag.options;
  if (bare === undefined) return undefined;
  if (bare === true) return BARE_TRUE;
  return checked(errorPrefix, "bare value", flag, bare, () => fromValue(flag.slot, bare));
}

/** Checks the `negated` option, if the flag has it. `[]` is allowed even for `[]1..s`. */
export function negatedPreset(errorPrefix: string, flag: PresetOwner): Preset | undefined {
  const { negated } = flag.options;
  if (negated === undefined) return undefined;
  if (negated === false) return FALSE;
  if (negated === null) return NULL;
  const isEmptyList = Array.isArray(negated) && negated.length === 0;
  if (isEmptyList && flag.slot.specifier.count?.ranged) return NO_ELEMENTS;
  return wholeValuePreset(errorPrefix, "negated value", flag, negated);
}

/** The text that `--no-x` stands for: `"0"` for a counted flag, and `"false"` for a boolean flag. */
export function negationText({ effect }: Shape): string {
  return effect === "count" ? "0" : "false";
}

/** For `default: null`. If `null` is a value of the type, as of `json`, help can show its text. */
function nullPreset(slot: Slot): Preset {
  try {
    const preset = fromValue(slot, null);
    return preset.create() === null ? preset : NULL;
  } catch {
    return NULL;
  }
}

/** Calls `build`, and turns whatever the flag's type throws into a TypeError for the author. */
function checked(
  errorPrefix: string,
  role: string,
  { slot, options }: PresetOwner,
  value: unknown,
  build: () => Preset,
): Preset {
  try {
    return build();
  } catch (cause) {
    const { name, range } = slot.converter;
    if (options.secret) throwTypeError(errorPrefix, `the ${role} is not a valid ${name}`);
    const reason = readThrown(cause).reason || `the range is ${range ?? "smaller"}`;
    return throwTypeError(
      errorPrefix,
      `the ${role}, ${describeValue(value)}, is not a valid ${name}: ${reason}`,
      cause,
    );
  }
}

/** Checks a value by writing it as text and parsing that, so it obeys the same rules as user input. */
function fromValue(slot: Slot, value: unknown): Preset {
  const { converter, bits } = slot;
  const elements = unwrapElements(slot, value);
  if (converter.format) {
    const write = converter.volatile ? formatValue : parsableText;
    const texts = elements.map((element) => write(converter, element, bits));
    return fromTexts(slot, texts);
  }
  // A type with no `format` cannot write its values, so only its constraint can be checked.
  for (const element of elements) checkConstraint(converter, element);
  const create = (): unknown => {
    const values = elements.map((element) => (slot.pointer ? { value: element } : element));
    return slot.slice ? values : values[0];
  };
  return { create, texts: () => formatSlotValues(slot, create()) };
}

function fromList(list: unknown, fromMember: (member: unknown) => Preset): Preset {
  if (!Array.isArray(list)) throw new TypeError("expected a list of such values");
  const members = Array.from(list, fromMember);
  return {
    create: (env) => members.map(({ create }) => create(env)),
    texts: () => members.map(({ texts }) => texts().join(" ")),
  };
}

function fromRecord(record: unknown, fromMember: (member: unknown) => Preset): Preset {
  if (typeof record !== "object" || record === null || Array.isArray(record)) {
    throw new TypeError("expected a record of such values");
  }
  const members = Object.entries(record).map(([key, value]) => ({ key, ...fromMember(value) }));
  return {
    create: (env) => Object.fromEntries(members.map(({ key, create }) => [key, create(env)])),
    texts: () => members.map(({ key, texts }) => [key, ...texts()].join("=")),
  };
}

function fromTexts(slot: Slot, elementTexts: readonly string[]): Preset {
  const texts = (): readonly string[] => elementTexts;
  const create = (env?: Environment): unknown =>
    slot.slice
      ? elementTexts.map((text) => parseSlotValue(slot, text, env))
      : parseSlotValue(slot, elementTexts[0], env);
  if (slot.converter.volatile) return { create, texts };
  // Parsing now reports an invalid value when the flag is defined. A primitive can be reused,
  // except with another environment, in which a default such as `~/.cache` means something else.
  const value = create();
  return { create: (env) => (env || typeof value === "object" ? create(env) : value), texts };
}
