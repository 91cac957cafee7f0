import { boundsText } from "../../runtime/constraint";
import type { Slot } from "../../runtime/slot";
import { withCount } from "../../runtime/usage";
import { escapeInvisible, show } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import { tableOf } from "../compile/flag-table";
import { appliesTo } from "../compile/groups";
import type { Level } from "../compile/command-node";
import { NUMBER } from "../compile/names";
import { BARE_TRUE, FALSE, offText, type Preset } from "../compile/presets";
import { flagsAt, type FlagTable } from "../compile/scope";
import { namesOf } from "../compile/name-table";
import { COMPLETION } from "../compile/built-in-flags";
import { lineageOf } from "../compile/tree";
import { flagTypeTerm } from "../report/flag-issues";
import type { FlagDescription } from "./description";

/** Every flag that has a spelling in this command. `--completion` is listed at the top alone. */
export function describeFlags(level: Level): FlagDescription[] {
  const table = tableOf(level);
  const standard = level.standard.filter(({ index }) => index !== COMPLETION || !level.parent);
  return [...flagsAt(level), ...standard]
    .map((flag) => describeFlag(level, table, flag))
    .filter(({ term }) => term !== "");
}

function describeFlag(level: Level, table: FlagTable, flag: Flag): FlagDescription {
  const { key, slot, options } = flag;
  const names = namesOf(table.spellings, flag);
  const negations = namesOf(table.spellings, flag, true);
  const fallback = flag.sets ? "" : presetText(flag, flag.fallback);
  const owner = lineageOf(level).find((each) => each.flags.get(key) === flag)?.path ?? "";
  // The negation is listed where it says something that leaving the flag out does not.
  const showsNegation =
    fallback === "true" || options.default === null || flag.negated !== undefined;
  const listed = negations.filter(
    (name, order) => flag.names.includes(name) || (showsNegation && order === 0),
  );
  const spelt = names.filter((name) => name !== NUMBER);
  const positive = spelt.length > 0 ? spelt.join(", ") + valueTerm(flag, spelt.at(-1) ?? "") : [];
  return {
    key,
    names,
    negations,
    term: [positive, names.includes(NUMBER) ? NUMBER : [], listed].flat().join(", "),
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
    inheritedFrom: owner === level.path ? null : owner,
  };
}

/** ` <file>`, ` [host]`, `[=when]`, ` <key=int>...`. */
function valueTerm(flag: Flag, name: string): string {
  const { slot, shape, bare, options } = flag;
  if (shape.follows === "boolean") return " [true|false]";
  // A type with no valid text takes none.
  if (shape.least === 0 || slot.converter.choices?.length === 0) return "";
  const type = flagTypeTerm(flag);
  const word =
    options.placeholder ?? (flag.bareKey ? `key[=${type}]` : options.keyed ? `key=${type}` : type);
  const max = options.keyed ? Infinity : slot.max;
  const counted = (optional: boolean): string =>
    withCount(word, { min: slot.min || 1, max, optional });
  if (shape.follows !== "none") return ` ${counted(bare !== undefined)}`;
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
      const names = others.map(({ long }) => long).join(", ");
      return names && `${RELATIONS[rule]} ${names}`;
    });
  const { constraint } = slot.specifier;
  const bare = presetText(flag, flag.bare ?? flag.bareKey);
  const negated = flag.negated === FALSE ? "" : presetText(flag, flag.negated);
  return [
    options.deprecated === undefined ? "" : `deprecated: ${options.deprecated}`,
    options.required ? "required" : "",
    shape.effect === "count" || shape.effect === "repeat" ? "repeatable" : "",
    options.secret ? "" : choicesNote(slot, options.placeholder ?? flagTypeTerm(flag)),
    constraint?.kind === "bounds" ? escapeInvisible(boundsText(constraint)) : "",
    options.separator === undefined ? "" : `separated by ${show(options.separator)}`,
    bare && `alone: ${bare}`,
    negated && `negated: ${negated}`,
    fallback === "" || (shape.least === 0 && fallback === offText(shape))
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
    return flag.options.secret ? flag.long : `${flag.long} to ${text}`;
  });
  return parts.length > 0 ? `sets ${parts.join(", ")}` : "";
}

function presetText({ options }: Flag, preset: Preset | undefined): string {
  const texts = options.secret ? [] : (preset?.texts() ?? []);
  return texts
    .map((text) => (/^[^\s,;"@]+$/.test(text) ? escapeInvisible(text) : show(text)))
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
