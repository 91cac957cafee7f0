// Validates the values that an author writes in a flag's definition, and wraps each in a `Preset`.
// For example, `{ type: "ui8", default: 80 }` gives a preset that creates 80, while `default: 300`
// throws a TypeError because it is out of range. Four options hold such values:
//
// - `default`: the value when the flag is not given.
// - `bare`: the value when the flag is typed without one, as in `--color`.
// - `negated`: the value of `--no-color`.
// - `sets`: the values that this flag gives to other flags.
//
// A flag's `slot` is its parsed type string, and `slot.converter` parses and formats its values.
// `errorPrefix` starts an error message and says which flag is wrong, as in `flag "port"`.

import { parseSlotValue } from "../../runtime/bind";
import { checkConstraint } from "../../runtime/constraint";
import { formatSlotValues, unwrapElements } from "../../runtime/elements";
import type { Slot } from "../../runtime/slot";
import { describeValue, readThrown } from "../../runtime/value-issue";
import { bool } from "../../types/builtins/bool";
import type { Environment } from "../../types/plugin";
import { formatValue, parsableText } from "../../types/format-value";
import { throwTypeError } from "../options/check-options";
import type { FlagDefinition } from "../options/definition";
import type { Shape } from "./shape";

/** A validated value from a flag's definition, such as its default. */
export interface Preset {
  /**
   * Returns the value. An object is created anew for each call, so that no two parse results share
   * one. `env` is passed on to the type's `parse`.
   *
   * This function throws only for a type marked `volatile`, whose values depend on the outside
   * world and so are validated on each call. For example, the default of a `file` flag may name a
   * file that does not exist.
   */
  readonly create: (env?: Environment) => unknown;
  /** The value as help shows it, with one text for each element of a list. */
  readonly texts: () => readonly string[];
}

/** The flag that a preset is validated for. */
export interface PresetOwner {
  /** The flag's compiled `type`. */
  readonly slot: Slot;
  /** How the flag takes arguments. */
  readonly shape: Shape;
  readonly options: FlagDefinition;
}

/** The `null` that means "no value", as in `default: null`. A flag of any type may have it. */
export const NULL_PRESET: Preset = { create: () => null, texts: () => [] };
/** The `true` that a flag with `bare: true` gives, even if its type is string or number. */
export const BARE_TRUE_PRESET: Preset = { create: () => true, texts: () => [] };
/** `false`, as the default of a boolean flag or as the negation of any flag. */
export const FALSE_PRESET: Preset = { create: () => false, texts: () => ["false"] };
/** The empty list. */
export const EMPTY_LIST_PRESET: Preset = { create: () => [], texts: () => [] };
const NO_ENTRIES: Preset = { create: () => ({}), texts: () => [] };

/**
 * Returns the flag's value for when neither the command line, the environment nor a config sets it.
 * Returns undefined if the flag has no default, whether written by the author or implied by its
 * type, as `false` is for a boolean flag.
 */
export function compileDefaultPreset(errorPrefix: string, flag: PresetOwner): Preset | undefined {
  const { slot, shape, options } = flag;
  if (slot.defaultText !== undefined) return fromTexts(slot, [slot.defaultText]);
  if (options.default === null) return nullPreset(slot);
  if (options.default !== undefined) {
    return compileWholeValuePreset(errorPrefix, "default", flag, options.default);
  }
  if (options.required) return undefined;
  if (options.keyed) return NO_ENTRIES;
  if (options.repeat) return EMPTY_LIST_PRESET;
  if (shape.minArguments > 0) return undefined;
  if (slot.converter === bool && !slot.pointer) return FALSE_PRESET;
  const off = negationText(shape);
  return checked(errorPrefix, "default", flag, off, () => fromTexts(slot, [off]));
}

/**
 * Validates a value that replaces the flag's whole value, as a default does, rather than one
 * element of it. The value must be:
 *
 * - A record such as `{ a: 1 }`, for a flag with `keyed: true`.
 * - A list with one element for each repetition, for a flag with `repeat: true`.
 * - Otherwise, one value of the flag's type.
 *
 * `role` is what an error calls the value: "default" in "the default is not a valid int".
 */
export function compileWholeValuePreset(
  errorPrefix: string,
  role: string,
  flag: PresetOwner,
  value: unknown,
): Preset {
  const { slot, shape, options } = flag;
  const fromMember = (member: unknown): Preset =>
    member === true && options.bare === true ? BARE_TRUE_PRESET : fromValue(slot, member);
  return checked(errorPrefix, role, flag, value, () => {
    if (shape.produces === "record") return fromRecord(value, fromMember);
    return shape.effect === "repeat" ? fromList(value, fromMember) : fromValue(slot, value);
  });
}

/** The preset for `bare`, if the flag has it. */
export function compileBarePreset(errorPrefix: string, flag: PresetOwner): Preset | undefined {
  const { bare } = flag.options;
  if (bare === undefined) return undefined;
  if (bare === true) return BARE_TRUE_PRESET;
  return checked(errorPrefix, "bare value", flag, bare, () => fromValue(flag.slot, bare));
}

/**
 * Checks the `negated` option, if the flag has it. A negation may always empty a variable-length
 * list, so `negated: []` is allowed even for the type `[]1..s`, which means one or more strings.
 */
export function compileNegatedPreset(errorPrefix: string, flag: PresetOwner): Preset | undefined {
  const { negated } = flag.options;
  if (negated === undefined) return undefined;
  if (negated === false) return FALSE_PRESET;
  if (negated === null) return NULL_PRESET;
  const isEmptyList = Array.isArray(negated) && negated.length === 0;
  if (isEmptyList && flag.slot.specifier.count?.ranged) return EMPTY_LIST_PRESET;
  return compileWholeValuePreset(errorPrefix, "negated value", flag, negated);
}

/**
 * The text that the flag's type parses to get the value of `--no-x`. This is `"false"` for a
 * boolean flag, and `"0"` for a flag that counts its repetitions, as in `-vvv`.
 */
export function negationText({ effect }: Shape): string {
  return effect === "count" ? "0" : "false";
}

/**
 * The preset for `default: null`. Usually this means "no value", and the preset is `NULL_PRESET`.
 * For a type such as `json`, however, `null` is an ordinary value. It then gets an ordinary preset,
 * so that help can show the default.
 */
function nullPreset(slot: Slot): Preset {
  try {
    const preset = fromValue(slot, null);
    return preset.create() === null ? preset : NULL_PRESET;
  } catch {
    return NULL_PRESET;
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

/**
 * Makes a preset from one value of the flag's type. The value is written as text and parsed again,
 * so that it must pass the same checks as text that a user types.
 */
function fromValue(slot: Slot, value: unknown): Preset {
  const { converter, bits } = slot;
  const elements = unwrapElements(slot, value);
  if (converter.format) {
    const write = converter.volatile ? formatValue : parsableText;
    const texts = elements.map((element) => write(converter, element, bits));
    return fromTexts(slot, texts);
  }
  // A type with no `format` function cannot turn its values into text. Only the choices or bounds
  // in the type string, such as `(1..10)`, can be checked.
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
  // Parse once now, so that an invalid value is reported when the flag is defined. Later calls
  // reuse this value, except in two cases:
  //
  // - The value is an object, which two parse results must not share.
  // - The caller passes `env`. A path such as `~/.cache` depends on the environment.
  const value = create();
  return { create: (env) => (env || typeof value === "object" ? create(env) : value), texts };
}
