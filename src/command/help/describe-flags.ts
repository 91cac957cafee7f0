import { boundsText } from "../../runtime/constraint";
import type { Slot } from "../../runtime/slot";
import { withCount } from "../../runtime/usage";
import { escapeInvisible, quoteText } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { appliesTo } from "../compile/groups";
import type { CommandNode } from "../compile/command-node";
import { NUMERIC_NAME } from "../compile/names";
import { BARE_TRUE, FALSE, negationText, type Preset } from "../compile/presets";
import { flagsAt, type FlagTable } from "../compile/scope";
import { namesOf } from "../compile/name-table";
import { COMPLETION } from "../compile/built-in-flags";
import { selfAndAncestors } from "../compile/tree";
import { flagTypeLabel } from "../report/flag-issues";
import type { FlagDescription } from "./description";

/** Every flag that has a spelling in this command. `--completion` is listed at the top alone. */
export function describeFlags(command: CommandNode): FlagDescription[] {
  const table = flagTableOf(command);
  const standard = command.builtInFlags.filter(
    ({ index }) => index !== COMPLETION || !command.parent,
  );
  return [...flagsAt(command), ...standard]
    .map((flag) => describeFlag(command, table, flag))
    .filter(({ term }) => term !== "");
}

function describeFlag(command: CommandNode, table: FlagTable, flag: Flag): FlagDescription {
  const { key, slot, options } = flag;
  const names = namesOf(table.nameTable, flag);
  const negations = namesOf(table.nameTable, flag, true);
  const fallback = flag.sets ? "" : presetText(flag, flag.defaultValue);
  const owner = selfAndAncestors(command).find((each) => each.flags.get(key) === flag)?.path ?? "";
  // The negation is listed where it says something that leaving the flag out does not.
  const showsNegation =
    fallback === "true" || options.default === null || flag.negated !== undefined;
  const listed = negations.filter(
    (name, order) => flag.names.includes(name) || (showsNegation && order === 0),
  );
  const spelt = names.filter((name) => name !== NUMERIC_NAME);
  const positive = spelt.length > 0 ? spelt.join(", ") + valueTerm(flag, spelt.at(-1) ?? "") : [];
  return {
    key,
    names,
    negations,
    term: [positive, names.includes(NUMERIC_NAME) ? NUMERIC_NAME : [], listed].flat().join(", "),
    type: flag.sets ? "shorthand" : slot.converter.name,
    help: options.help ?? "",
    notes: notesOn(table, flag, names.length > 0 ? fallback : ""),
    choices: options.secret ? null : choicesOf(slot),
    default: fallback || null,
    env: flag.env ?? null,
    required: options.required === true,
    section: options.section ?? null,
    hidden: options.hidden === true,
    deprecated: options.deprecated ?? null,
    inheritedFrom: owner === command.path ? null : owner,
  };
}

/** ` <file>`, ` [host]`, `[=when]`, ` <key=int>...`. */
function valueTerm(flag: Flag, name: string): string {
  const { slot, shape, bare, options } = flag;
  if (shape.accepts === "boolean") return " [true|false]";
  // A type with no valid text takes none.
  if (shape.minArguments === 0 || slot.converter.choices?.length === 0) return "";
  const type = flagTypeLabel(flag);
  const word =
    options.placeholder ?? (flag.bareKey ? `key[=${type}]` : options.keyed ? `key=${type}` : type);
  const max = options.keyed ? Infinity : slot.max;
  const counted = (optional: boolean): string =>
    withCount(word, { min: slot.min || 1, max, optional });
  if (shape.accepts !== "none") return ` ${counted(bare !== undefined)}`;
  const joint = name.length > 2 ? "=" : "";
  return bare ? `[${joint}${counted(false)}]` : joint + counted(false);
}

const RELATIONS = {
  exclusive: "not with",
  atLeastOne: "required, or else",
  together: "needs",
  needs: "needs",
};

function notesOn({ groups, byKey }: FlagTable, flag: Flag, fallback: string): string[] {
  const { key, slot, shape, env, options } = flag;
  const relations = (groups.get(key) ?? [])
    .filter((group) => appliesTo(group, key))
    .map(({ rule, keys }) => {
      const others = keys
        .flatMap((other) => byKey.get(other) ?? [])
        .filter((other) => other !== flag && !other.options.hidden);
      const names = others.map(({ displayName }) => displayName).join(", ");
      return names && `${RELATIONS[rule]} ${names}`;
    });
  const { constraint } = slot.specifier;
  const bare = presetText(flag, flag.bare ?? flag.bareKey);
  const negated = flag.negated === FALSE ? "" : presetText(flag, flag.negated);
  return [
    options.deprecated === undefined ? "" : `deprecated: ${options.deprecated}`,
    options.required ? "required" : "",
    shape.effect === "count" || shape.effect === "repeat" ? "repeatable" : "",
    options.secret ? "" : choicesNote(slot, options.placeholder ?? flagTypeLabel(flag)),
    constraint?.kind === "bounds" ? escapeInvisible(boundsText(constraint)) : "",
    options.separator === undefined ? "" : `separated by ${quoteText(options.separator)}`,
    bare && `alone: ${bare}`,
    negated && `negated: ${negated}`,
    fallback === "" || (shape.minArguments === 0 && fallback === negationText(shape))
      ? ""
      : `default: ${fallback}`,
    setsNote(flag),
    env === undefined ? "" : `env: ${env}`,
    ...relations,
  ].filter(Boolean);
}

/** `sets --level to error, --color to false`. */
function setsNote({ sets = [] }: Flag): string {
  const parts = sets.flatMap(({ flag, form }) => {
    const preset = form === "negated" ? flag.negated : form;
    const text = preset === BARE_TRUE ? "true" : presetText(flag, preset) || "none";
    if (flag.options.hidden) return [];
    return flag.options.secret ? flag.displayName : `${flag.displayName} to ${text}`;
  });
  return parts.length > 0 ? `sets ${parts.join(", ")}` : "";
}

function presetText({ options }: Flag, preset: Preset | undefined): string {
  const texts = options.secret ? [] : (preset?.texts() ?? []);
  return texts
    .map((text) => (/^[^\s,;"@]+$/.test(text) ? escapeInvisible(text) : quoteText(text)))
    .join(", ");
}

function choicesOf({ converter }: Slot): string[] | null {
  return converter.choices?.length && !converter.isSwitch ? [...converter.choices] : null;
}

/** The choices, unless they stand in the term. */
export function choicesNote(slot: Slot, term: string): string {
  const choices = choicesOf(slot);
  return choices && term !== escapeInvisible(choices.join("|"))
    ? `one of: ${escapeInvisible(choices.join(", "))}`
    : "";
}
