// Compiles one entry of a command's `flags` option, such as `port: "ui16=8080"` or
// `port: { type: "ui16", short: "p" }`, into a `Flag`. (`ui16` is an unsigned 16-bit integer.) A
// `Preset` is a value that the author wrote in the definition, such as that default of 8080, after
// it has been validated.

import { FormatError } from "../../runtime/errors";
import { findFlagTypeIssues } from "../../runtime/flag-type";
import { getFormatPlan } from "../../runtime/plan";
import type { Slot, TypeLookup } from "../../runtime/slot";
import { adviceFor } from "../options/advice";
import { checkKinds, checkRules, throwTypeError } from "../options/check-options";
import type { FlagDefinition } from "../options/definition";
import { FLAG_OPTIONS, type FlagFacts } from "../options/flag-options";
import { FOREIGN_OPTION_HINTS } from "../options/foreign-options";
import { isValidName } from "../options/name-syntax";
import { flagNames, hasNegationPair, prefixedVariable } from "./names";
import {
  compileBarePreset,
  compileDefaultPreset,
  FALSE_PRESET,
  compileNegatedPreset,
  type Preset,
} from "./presets";
import { hasOptionalValue, shapeOf, type Shape } from "./shape";

/** The settings of the program that every flag is compiled with. */
export interface CompileContext {
  /** The types that a flag can have, by their type code, such as `s` or `ui`. */
  readonly types: TypeLookup;
  // With the prefix `APP`, the flag `port` reads the environment variable `APP_PORT`.
  readonly envPrefix: string | undefined;
  /**
   * The public function that the author called, such as `"command"` or `"defineFlags"`. Every
   * message about a mistake in the definition starts with this name.
   */
  readonly caller: string;
  /** Whether the program has `syntax: "getopt"`, and so reads flags as GNU `getopt_long` does. */
  readonly isGetopt: boolean;
  /**
   * Whether this command or one of its parents was created with `defineCommand`. Such a command may
   * have extra options, such as its handler, `run`.
   */
  readonly isApp: boolean;
  /**
   * Whether only a part of a program is being validated, as `subcommand()` does. The parent
   * commands are then unknown. An option such as `needs: ["host"]` may refer to a parent's flag, so
   * a reference to an unknown flag is not an error.
   */
  readonly isFragment: boolean;
}

/** A compiled flag: one that the author declared, or a built-in one such as `--help`. */
export interface Flag {
  /** The flag's property name in the definition and in the result: `dryRun` for `--dry-run`. */
  readonly key: string;
  /** This flag's index in `ParseState.values`, the array that holds flag values during parsing. */
  readonly index: number;
  /** The names that users type, with their dashes. Automatic `--no-` names are not included. */
  readonly names: readonly string[];
  /** The name that messages use, with its dashes. */
  readonly displayName: string;
  /**
   * The parsed `type` option, with the converter that parses values of that type. For example, the
   * type `"ui16=8080"` is an unsigned 16-bit integer whose default is 8080.
   */
  readonly slot: Slot;
  /** How many arguments the flag takes, and what happens when the flag is repeated. */
  readonly shape: Shape;
  /** The environment variable that the flag reads, from `env` or `envPrefix`. */
  readonly env: string | undefined;
  /** The value when neither the command line, the environment nor a config sets the flag. */
  readonly defaultValue: Preset | undefined;
  /** The value when an optional value is left out, as in `--color` rather than `--color=never`. */
  readonly bare: Preset | undefined;
  /**
   * A flag with `keyed: true` collects entries such as `-D name=value` into a record.
   * `valueForKeyAlone` is the value of an entry that is typed with no `=`, as in `-D name`.
   */
  readonly valueForKeyAlone: Preset | undefined;
  /**
   * The value that the flag gets from its negation, such as `--no-color`. If this is undefined, the
   * negation of a boolean flag gives `false`, and a flag that takes a value has no negation.
   */
  readonly negated: Preset | undefined;
  /** A checked copy of the options that the author wrote. */
  readonly options: FlagDefinition;
  /**
   * A shorthand is a flag that stands for other flags, such as `-q` for `--level=error`. For a
   * shorthand, `linkShorthand` fills in those other flags here. For any other flag, this is
   * undefined.
   */
  sets: readonly ShorthandTarget[] | undefined;
}

/** One flag that a shorthand sets, with the value that it gets. */
export interface ShorthandTarget {
  readonly flag: Flag;
  /** The value, or `"negated"` if the shorthand acts like the flag's `--no-` name. */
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
  checkKinds(errorPrefix, written, FLAG_OPTIONS, FOREIGN_OPTION_HINTS.flag);
  const options = { ...written };
  const slot = parseFlagType(errorPrefix, options.type, types);
  if (!isValidName(key) || key.startsWith("-")) throwTypeError(errorPrefix, adviceFor("key"));
  const facts = factsAbout(key, options, slot, isGetopt);
  checkRules(errorPrefix, facts, FLAG_OPTIONS);

  const names = flagNames(errorPrefix, key, options, isGetopt);
  const shape = shapeOf(facts);
  const owner = { slot, shape, options };
  const bare = compileBarePreset(errorPrefix, owner);
  // Suppose that a flag has an optional value, and its `names` list both `--color` and
  // `--no-color`. `--no-color` then gives `false`, even without the option `negated`.
  const hasImpliedNegation = bare && options.names && hasNegationPair(options.names);
  // A flag whose property name is one letter, such as `x`, has the names `--x` and `-x`. Messages
  // call that flag `-x`, as help does.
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
    defaultValue: compileDefaultPreset(errorPrefix, owner),
    bare: options.keyed ? undefined : bare,
    valueForKeyAlone: options.keyed ? bare : undefined,
    negated:
      compileNegatedPreset(errorPrefix, owner) ?? (hasImpliedNegation ? FALSE_PRESET : undefined),
    options,
    sets: undefined,
  };
}

function parseFlagType(errorPrefix: string, type: string | undefined, types: TypeLookup): Slot {
  if (type === undefined) throwTypeError(errorPrefix, 'the flag needs a type, such as "s"');
  const { slots } = getFormatPlan(type, types, errorPrefix);
  const issues = findFlagTypeIssues(slots);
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
  // With `syntax: "getopt"`, the option `takes` gets a default that matches GNU getopt. A flag that
  // requires a value takes the next argument, even one that starts with a dash ("any"). A flag with
  // an optional value takes it only if it is attached, as in `--color=never` ("attached").
  const takes = hasOptionalValue(options) ? "attached" : "any";
  return { ...facts, options: { ...options, takes } };
}
