import { parsableTexts } from "../../runtime/stringify";
import type { Flag } from "../compile/flag";
import { tableOf } from "../compile/flag-table";
import type { Level } from "../compile/command-node";
import { NUMBER } from "../compile/names";
import type { Spellings } from "../compile/name-table";
import { isPreset, useTexts } from "./texts";

/** A count past this is not written as that many words. */
const MAX_REPEATS = 100_000;

/** Each run of words that may give a flag a value, the likeliest first. No name is abbreviated. */
export function formsOf(flag: Flag, level: Level, value: unknown): string[][] {
  const { spellings } = tableOf(level);
  const [name, negation] = [spellingOf(flag, spellings, false), spellingOf(flag, spellings, true)];
  const { bare, negated, fallback, shape } = flag;
  const forms = name === undefined ? [] : wordForms(flag, name, value, level.context.isGetopt);
  if (name !== undefined && bare && isPreset(flag, bare, value)) forms.push([name]);
  if (shape.effect === "count" && name !== undefined) {
    const counted = (from: unknown): string[] =>
      Array.from({ length: Math.min(MAX_REPEATS, Number(value) - Number(from)) }, () => name);
    forms.push(counted(fallback?.make()));
    if (negation !== undefined) forms.push([negation, ...counted(negated?.make() ?? 0)]);
  }
  const isNegation = negated
    ? isPreset(flag, negated, value)
    : value !== null && forms[0]?.[0] !== (name ?? "");
  if (negation !== undefined && isNegation) forms.push([negation]);
  return forms.filter((words) => words.length > 0);
}

/** A flag's own names come before those that it has from a parent's flag of its key. */
export function spellingOf(flag: Flag, spellings: Spellings, negated: boolean): string | undefined {
  const fits = (word: string): boolean =>
    spellings.get(word)?.flag === flag && spellings.get(word)?.negated === negated;
  const own = [...flag.names, ...flag.names.map((name) => `--no-${name.slice(2)}`)];
  return own.find(fits) ?? (negated ? undefined : [...spellings.keys()].find(fits));
}

function wordForms(flag: Flag, name: string, value: unknown, isGetopt: boolean): string[][] {
  let uses: (string[] | undefined)[];
  try {
    uses = useTexts(flag, value, parsableTexts);
  } catch {
    return [];
  }
  const { least, most, follows, effect } = flag.shape;
  const { separator } = flag.options;
  const attach = (text: string): string[] => {
    if (name === NUMBER) return [`-${text}`];
    // After one letter, getopt and a flag that takes any word would keep the "=".
    if (name.length > 2 || !(follows === "any" || isGetopt)) return [`${name}=${text}`];
    return follows === "none" ? [name + text] : [name, text];
  };
  const asOneUse = (texts: string[] | undefined): string[] => {
    if (texts === undefined || (least === 0 && texts[0] === "true")) return [name];
    if (separator !== undefined) return attach(texts.join(separator));
    const [first, ...others] = texts;
    if (first === undefined) return [name];
    return most > least && others.length > 0 ? [name, ...texts] : [...attach(first), ...others];
  };
  const whole = uses.flatMap(asOneUse);
  if (follows === "boolean") return [whole, attach(uses[0]?.[0] ?? "")];
  return effect === "append" && uses[0] ? [uses[0].flatMap(attach), whole] : [whole];
}
