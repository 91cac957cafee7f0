import { parsableTexts } from "../../runtime/stringify";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { NUMERIC_NAME } from "../compile/names";
import type { NameTable } from "../compile/name-table";
import { isPreset, occurrenceTexts } from "./texts";

/** A count past this is not written as that many words. */
const MAX_REPEATS = 100_000;

/** Each run of words that may give a flag a value, the likeliest first. No name is abbreviated. */
export function formsOf(flag: Flag, command: CommandNode, value: unknown): string[][] {
  const { nameTable } = flagTableOf(command);
  const [name, negation] = [spellingOf(flag, nameTable, false), spellingOf(flag, nameTable, true)];
  const { bare, negated, defaultValue, shape } = flag;
  const forms = name === undefined ? [] : wordForms(flag, name, value, command.context.isGetopt);
  if (name !== undefined && bare && isPreset(flag, bare, value)) forms.push([name]);
  if (shape.effect === "count" && name !== undefined) {
    const counted = (from: unknown): string[] =>
      Array.from({ length: Math.min(MAX_REPEATS, Number(value) - Number(from)) }, () => name);
    forms.push(counted(defaultValue?.create()));
    if (negation !== undefined) forms.push([negation, ...counted(negated?.create() ?? 0)]);
  }
  const isNegation = negated
    ? isPreset(flag, negated, value)
    : value !== null && forms[0]?.[0] !== (name ?? "");
  if (negation !== undefined && isNegation) forms.push([negation]);
  return forms.filter((words) => words.length > 0);
}

/** A flag's own names come before those that it has from a parent's flag of its key. */
export function spellingOf(flag: Flag, nameTable: NameTable, negated: boolean): string | undefined {
  const fits = (word: string): boolean =>
    nameTable.get(word)?.flag === flag && nameTable.get(word)?.negated === negated;
  const own = [...flag.names, ...flag.names.map((name) => `--no-${name.slice(2)}`)];
  return own.find(fits) ?? (negated ? undefined : [...nameTable.keys()].find(fits));
}

function wordForms(flag: Flag, name: string, value: unknown, isGetopt: boolean): string[][] {
  let uses: (string[] | undefined)[];
  try {
    uses = occurrenceTexts(flag, value, parsableTexts);
  } catch {
    return [];
  }
  const { minArguments, maxArguments, accepts, effect } = flag.shape;
  const { separator } = flag.options;
  const attach = (text: string): string[] => {
    if (name === NUMERIC_NAME) return [`-${text}`];
    // After one letter, getopt and a flag that takes any word would keep the "=".
    if (name.length > 2 || !(accepts === "any" || isGetopt)) return [`${name}=${text}`];
    return accepts === "none" ? [name + text] : [name, text];
  };
  const asOneUse = (texts: string[] | undefined): string[] => {
    if (texts === undefined || (minArguments === 0 && texts[0] === "true")) return [name];
    if (separator !== undefined) return attach(texts.join(separator));
    const [first, ...others] = texts;
    if (first === undefined) return [name];
    return maxArguments > minArguments && others.length > 0
      ? [name, ...texts]
      : [...attach(first), ...others];
  };
  const whole = uses.flatMap(asOneUse);
  if (accepts === "boolean") return [whole, attach(uses[0]?.[0] ?? "")];
  return effect === "append" && uses[0] ? [uses[0].flatMap(attach), whole] : [whole];
}
