import { FormatError } from "../../runtime/errors";
import { flagTypeIssues } from "../../runtime/flag-type";
import { planFor } from "../../runtime/plan";
import type { Slot, TypeLookup } from "../../runtime/slot";
import { adviceFor } from "../options/advice";
import { checkKinds, checkRules, throwTypeError } from "../options/check-options";
import type { FlagDefinition } from "../options/definition";
import { FLAG_OPTIONS, type FlagFacts } from "../options/flag-options";
import { FOREIGN } from "../options/foreign-options";
import { isValidName } from "../options/name-syntax";
import { flagNames, hasNegationPair, prefixedVariable } from "./names";
import { barePreset, defaultPreset, FALSE, negatedPreset, type Preset } from "./presets";
import { hasOptionalValue, shapeOf, type Shape } from "./shape";

/** The settings of the program that every flag is compiled with. */
export interface CompileContext {
  readonly types: TypeLookup;
  readonly envPrefix: string | undefined;
  /** The function that errors in the definition name first, such as `command` or `defineFlags`. */
  readonly caller: string;
  readonly isGetopt: boolean;
  /** Whether `defineCommand` made this command or a parent, so that it may have a handler. */
  readonly isApp: boolean;
  /**
   * Whether only a part of a program is being checked, as by `subcommand`. The parents are then
   * unknown, so a key that names no flag may be a parent's flag, and is not an error.
   */
  readonly isFragment: boolean;
}

/** A compiled flag: one that the author declared, or a built-in one such as `--help`. */
export interface Flag {
  /** The flag's key in the definition and in the result. */
  readonly key: string;
  /** This flag's index in `ParseState.values`. */
  readonly index: number;
  /** The names that users type, with their dashes. Automatic `--no-` names are not included. */
  readonly names: readonly string[];
  /** The name that messages use, with its dashes. */
  readonly displayName: string;
  /** The parsed `type`. */
  readonly slot: Slot;
  readonly shape: Shape;
  /** The environment variable that the flag reads, from `env` or `envPrefix`. */
  readonly env: string | undefined;
  /** The value when no source has the flag. */
  readonly defaultValue: Preset | undefined;
  /** The value when the flag is typed with no value. */
  readonly bare: Preset | undefined;
  /** For a keyed flag, the value of a key that is typed with no `=`. */
  readonly bareKey: Preset | undefined;
  /** The value of `--no-x`. A boolean flag needs none, because its negation is always `false`. */
  readonly negated: Preset | undefined;
  /** A checked copy of the options that the author wrote. */
  readonly options: FlagDefinition;
  /** For a shorthand, the flags that it sets. `linkShorthand` fills this in. */
  sets: readonly ShorthandTarget[] | undefined;
}

/** One flag that a shorthand sets, with the value that it gets. */
export interface ShorthandTarget {
  readonly flag: Flag;
  readonly form: Preset | "negated";
}

/**
 * Checks and compiles one entry of `flags`. For a mistake it throws a FormatError or a TypeError
 * whose message starts with `errorPrefix`.
 */
export function compileFlag(
  errorPrefix: string,
  key: string,
  definition: string | FlagDefinition | undefined,
  { types, envPrefix, isGetopt }: CompileContext,
  index: number,
): Flag {
  const written = typeof definition === "string" ? { type: definition } : definition;
  checkKinds(errorPrefix, written, FLAG_OPTIONS, FOREIGN.flag);
  const options = { ...written };
  const slot = parseFlagType(errorPrefix, options.type, types);
  if (!isValidName(key) || key.startsWith("-")) throwTypeError(errorPrefix, adviceFor("key"));
  const facts = factsAbout(key, options, slot, isGetopt);
  checkRules(errorPrefix, facts, FLAG_OPTIONS);

  const names = flagNames(errorPrefix, key, options, isGetopt);
  const shape = shapeOf(facts);
  const owner = { slot, shape, options };
  const bare = barePreset(errorPrefix, owner);
  const hasImpliedNegation = bare && options.names && hasNegationPair(options.names);
  // Messages call the key `I` by its short name `-I`, as help does, and not `--I`.
  const isLetter = key.length === 1 && !options.names && names.includes(`-${key}`);
  const { env } = options;
  return {
    key,
    index,
    names,
    displayName: isLetter ? `-${key}` : (names[0] ?? ""),
    slot,
    shape,
    env: env === false ? undefined : (env ?? (envPrefix && prefixedVariable(envPrefix, key))),
    defaultValue: defaultPreset(errorPrefix, owner),
    bare: options.keyed ? undefined : bare,
    bareKey: options.keyed ? bare : undefined,
    negated: negatedPreset(errorPrefix, owner) ?? (hasImpliedNegation ? FALSE : undefined),
    options,
    sets: undefined,
  };
}

function parseFlagType(errorPrefix: string, type: string | undefined, types: TypeLookup): Slot {
  if (type === undefined) throwTypeError(errorPrefix, 'the flag needs a type, such as "s"');
  const { slots } = planFor(type, types, errorPrefix);
  const issues = flagTypeIssues(slots);
  if (!slots[0] || issues.length > 0) throw new FormatError(issues, type, errorPrefix);
  return slots[0];
}

function factsAbout(
  key: string,
  options: FlagDefinition,
  slot: Slot,
  isGetopt: boolean,
): FlagFacts {
  const isBoolean = slot.converter.isSwitch === true && !slot.slice && !options.keyed;
  const isVariableLength = slot.specifier.count?.ranged === true;
  const facts = { key, options, slot, isBoolean, isVariableLength };
  if (!isGetopt || isBoolean || options.count || options.takes) return facts;
  // getopt takes any next argument as a required value, and an optional value only if attached.
  const takes = hasOptionalValue(options) ? "attached" : "any";
  return { ...facts, options: { ...options, takes } };
}
