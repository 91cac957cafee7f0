// Turns a command's compiled flags into the plain objects that `cli.describe()` returns, and that
// help and the manual are rendered from. For example, `port: { type: "ui16=80", short: "p" }` gets
// the term `-p, --port <uint16>`, which is the left column in help, and the note `default: 80`.
//
// A flag's `slot` is its parsed type string: `"ui16=80"` is an unsigned 16-bit integer that
// defaults to 80. Its `shape` says how many arguments it takes. A flag with the option `sets` is
// called a shorthand, because it stands for other flags, as `-q` may for `--level=error`.

import { describeBounds } from "../../runtime/constraint";
import type { Slot } from "../../runtime/slot";
import { typeNote, addCountToUsageTerm } from "../../runtime/usage";
import { escapeInvisible, quoteText } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { appliesTo } from "../compile/groups";
import type { CommandNode } from "../compile/command-node";
import { NUMERIC_NAME } from "../options/name-syntax";
import { BARE_TRUE_PRESET, FALSE_PRESET, negationText, type Preset } from "../compile/presets";
import { ownAndInheritedFlags, type FlagTable } from "../compile/scope";
import { namesOf } from "../compile/name-table";
import { COMPLETION_FLAG_INDEX } from "../compile/built-in-flags";
import { selfAndAncestors } from "../compile/tree";
import { flagTypeLabel } from "../report/flag-issues";
import type { FlagDescription } from "./description";

/**
 * Describes every flag that can be typed in a command: its own flags, its parents' flags, and
 * built-in ones such as `--help`. `--completion` is listed only for the root command. A parent's
 * flag is left out if the command uses all of that flag's names for flags of its own.
 */
export function describeFlags(command: CommandNode): FlagDescription[] {
  const table = flagTableOf(command);
  const builtIns = command.builtInFlags.filter(
    ({ index }) => index !== COMPLETION_FLAG_INDEX || !command.parent,
  );
  return [...ownAndInheritedFlags(command), ...builtIns]
    .map((flag) => describeFlag(command, table, flag))
    .filter(({ term }) => term !== "");
}

function describeFlag(command: CommandNode, table: FlagTable, flag: Flag): FlagDescription {
  const { key, slot, options } = flag;
  const names = namesOf(table.nameTable, flag);
  const negations = namesOf(table.nameTable, flag, true);
  const defaultText = options.defaultHelp ?? (flag.sets ? "" : presetText(flag, flag.defaultValue));
  const declaredIn = selfAndAncestors(command).find(({ flags }) => flags.get(key) === flag);
  const ownerPath = declaredIn?.path ?? "";
  // Every boolean flag has a negation such as `--no-color`. For a flag that is off by default, the
  // negation is only clutter in help. Help therefore lists a negation only in these cases:
  //
  // - The default is true.
  // - The option `defaultHelp` describes the default in words, such as "on in a terminal". The real
  //   default may then vary between machines, and is ignored so that help is the same on all.
  // - The default is null, so that leaving the flag out (null) differs from negating it (false).
  // - The definition gives the negation a value, with the option `negated`.
  // - The author wrote the negation in the option `names`.
  const mayDefaultToTrue = defaultText === "true" || options.defaultHelp !== undefined;
  const showsNegation = mayDefaultToTrue || options.default === null || flag.negated !== undefined;
  const listedNegations = negations.filter(
    (name, index) => flag.names.includes(name) || (showsNegation && index === 0),
  );
  return {
    key,
    names,
    negations,
    term: [...namesWithValue(flag, names), ...listedNegations].join(", "),
    type: flag.sets ? "shorthand" : slot.converter.name,
    help: options.help ?? "",
    notes: flagNotes(table, flag, names.length > 0 ? defaultText : ""),
    choices: options.secret ? null : listedChoices(slot),
    default: defaultText || null,
    env: flag.env ?? null,
    required: options.required === true,
    section: options.section ?? null,
    hidden: options.hidden === true,
    deprecated: options.deprecated ?? null,
    inheritedFrom: ownerPath === command.path ? null : ownerPath,
  };
}

/** Puts the value's placeholder after the last name: `["-n", "--lines <int>"]`. */
function namesWithValue(flag: Flag, names: readonly string[]): string[] {
  // The special name `-<n>` lets users type just a number, as in `head -5`. The name already shows
  // the value, so it comes last and gets no placeholder.
  const literalNames = names.filter((name) => name !== NUMERIC_NAME);
  return [
    ...literalNames.slice(0, -1),
    ...literalNames.slice(-1).map((name) => name + valueSuffix(flag, name)),
    ...names.filter((name) => name === NUMERIC_NAME),
  ];
}

/**
 * Returns what help shows after a flag's name to stand for its value:
 *
 * - ` <file>` for a required value.
 * - ` [host]` for a value that may be left out, which the option `bare` allows.
 * - `[=<when>]` for a value that may be left out, and must otherwise be attached to the name.
 * - ` <key=int>...` for a flag with the option `keyed`, which collects entries such as `-D a=1`.
 */
function valueSuffix(flag: Flag, name: string): string {
  const { slot, shape, bare, options } = flag;
  if (shape.accepts === "boolean") return " [true|false]";
  // A type with an empty list of choices accepts no value, so there is no placeholder to show.
  if (shape.minArguments === 0 || slot.converter.choices?.length === 0) return "";
  const placeholder = options.placeholder ?? defaultPlaceholder(flag);
  const max = options.keyed ? Infinity : slot.max;
  const bracketed = (optional: boolean): string =>
    addCountToUsageTerm(placeholder, { min: slot.min || 1, max, optional });
  if (shape.accepts !== "none") return ` ${bracketed(bare !== undefined)}`;
  // The value has to be attached to the name: `--color=<when>`, or `-c<when>` after one letter.
  const attached = (name.length > 2 ? "=" : "") + bracketed(false);
  return bare ? `[${attached}]` : attached;
}

function defaultPlaceholder(flag: Flag): string {
  const type = flagTypeLabel(flag);
  if (flag.valueForKeyAlone) return `key[=${type}]`;
  return flag.options.keyed ? `key=${type}` : type;
}

/**
 * The first words of a flag's note about a group. A group is a rule about several flags. With
 * `exclusive: [["json", "text"]]`, the flag `--text` gets the note `not with --json`.
 */
const GROUP_PHRASES = {
  exclusive: "not with",
  atLeastOne: "required, or else",
  together: "needs",
  needs: "needs",
};

/** Returns the notes that help shows in parentheses after a flag's description, in their order. */
function flagNotes(table: FlagTable, flag: Flag, defaultText: string): string[] {
  const { slot, shape, env, options } = flag;
  const { constraint } = slot.specifier;
  // `bare` is the value that the flag gets when it is typed without one, as in `--color`. `negated`
  // is the value of `--no-color`.
  const bare = presetText(flag, flag.bare ?? flag.valueForKeyAlone);
  const negated = flag.negated === FALSE_PRESET ? "" : presetText(flag, flag.negated);
  // Help leaves out a default that users assume anyway: false for a boolean flag, and 0 for a
  // counter such as `-vv`.
  const isDefaultObvious =
    !options.defaultHelp && shape.minArguments === 0 && defaultText === negationText(shape);
  return [
    options.deprecated === undefined ? "" : `deprecated: ${options.deprecated}`,
    options.required ? "required" : "",
    shape.effect === "count" || shape.effect === "repeat" ? "repeatable" : "",
    options.secret ? "" : choicesNote(slot, options.placeholder ?? flagTypeLabel(flag)),
    constraint?.kind === "bounds" ? escapeInvisible(describeBounds(constraint)) : "",
    typeNote(slot),
    options.separator === undefined ? "" : `separated by ${quoteText(options.separator)}`,
    bare && `alone: ${bare}`,
    negated && `negated: ${negated}`,
    defaultText === "" || isDefaultObvious ? "" : `default: ${defaultText}`,
    shorthandNote(flag),
    env === undefined ? "" : `env: ${env}`,
    ...groupNotes(table, flag),
  ].filter(Boolean);
}

/** Returns a note such as `not with --json` for each group that restricts the use of `flag`. */
function groupNotes({ groups, byKey }: FlagTable, flag: Flag): string[] {
  return (groups.get(flag.key) ?? [])
    .filter((group) => appliesTo(group, flag.key))
    .flatMap(({ rule, keys }) => {
      const otherNames = keys
        .flatMap((key) => byKey.get(key) ?? [])
        .filter((other) => other !== flag && !other.options.hidden)
        .map(({ displayName }) => displayName);
      return otherNames.length > 0 ? `${GROUP_PHRASES[rule]} ${otherNames.join(", ")}` : [];
    });
}

/**
 * Returns a shorthand's note, such as `sets --level to error, --color to false`. Returns `""` for
 * any other flag.
 */
function shorthandNote({ sets = [] }: Flag): string {
  const parts = sets.flatMap(({ flag, form }) => {
    const preset = form === "negated" ? flag.negated : form;
    const text = preset === BARE_TRUE_PRESET ? "true" : presetText(flag, preset) || "none";
    if (flag.options.hidden) return [];
    return flag.options.secret ? flag.displayName : `${flag.displayName} to ${text}`;
  });
  return parts.length > 0 ? `sets ${parts.join(", ")}` : "";
}

/**
 * Formats a preset for a note. A preset is a value that the author wrote in the flag's definition,
 * such as its default. The text is quoted if it is empty or could be confused with the punctuation
 * between notes. Returns `""` for a secret flag.
 */
function presetText({ options }: Flag, preset: Preset | undefined): string {
  const texts = options.secret ? [] : (preset?.texts() ?? []);
  return texts
    .map((text) => (/^[^\s,;"@]+$/.test(text) ? escapeInvisible(text) : quoteText(text)))
    .join(", ");
}

/**
 * Returns a type's choices, such as `["fast", "safe"]`. Returns null if the type has no choices, or
 * if it is a boolean type.
 */
function listedChoices({ converter }: Slot): string[] | null {
  return converter.choices?.length && !converter.isSwitch ? [...converter.choices] : null;
}

/**
 * Returns a note such as `one of: a, b`. Returns `""` if the type has no fixed list of choices.
 * Also returns `""` if `placeholder`, the text that help shows for the value, is `a|b` already.
 */
export function choicesNote(slot: Slot, placeholder: string): string {
  const choices = listedChoices(slot);
  return choices && placeholder !== escapeInvisible(choices.join("|"))
    ? `one of: ${escapeInvisible(choices.join(", "))}`
    : "";
}
