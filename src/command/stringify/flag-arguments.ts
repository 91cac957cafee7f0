import { parsableTexts } from "../../runtime/stringify";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { NUMERIC_NAME } from "../options/name-syntax";
import { equalsPreset, occurrenceTexts } from "./texts";

/** A counter is written by repeating its name at most this often, which bounds the memory used. */
const MAX_REPEATS = 100_000;

/**
 * Lists the sequences of arguments that may give a flag a value, the preferred one first. For a
 * counter and the value 2, they are `--verbose=2`, `--verbose --verbose`, and so on. The list is
 * generous: the round-trip check rejects a sequence that gives another value.
 */
export function flagArguments(flag: Flag, command: CommandNode, value: unknown): string[][] {
  const { bare, negated, defaultValue, shape } = flag;
  const name = positiveName(flag, command);
  const negation = negativeName(flag, command);
  const sequences: string[][] = [];
  if (name !== undefined) {
    sequences.push(...withExplicitValue(flag, name, value, command.context.isGetopt));
    if (bare && equalsPreset(flag, bare, value)) sequences.push([name]);
    if (shape.effect === "count") {
      const countUpFrom = (start: unknown): string[] =>
        Array.from({ length: Math.min(MAX_REPEATS, Number(value) - Number(start)) }, () => name);
      sequences.push(countUpFrom(defaultValue?.create()));
      if (negation !== undefined)
        sequences.push([negation, ...countUpFrom(negated?.create() ?? 0)]);
    }
  }
  if (negation !== undefined) {
    // Without the `negated` option, `--no-x` turns the flag off. That cannot give null, or a value
    // that is written as the name alone, as `true` is.
    const isOn = name !== undefined && sequences[0]?.[0] === name;
    const mayGiveValue = negated ? equalsPreset(flag, negated, value) : value !== null && !isOn;
    if (mayGiveValue) sequences.push([negation]);
  }
  return sequences.filter((args) => args.length > 0);
}

/**
 * Returns the name to write for a flag in a command, or undefined if other flags have taken all of
 * its names. The flag's own names are preferred to those that it keeps from a parent's flag with
 * the same key.
 */
export function positiveName(flag: Flag, command: CommandNode): string | undefined {
  const { nameTable } = flagTableOf(command);
  const setsFlag = (name: string): boolean => {
    const entry = nameTable.get(name);
    return entry?.flag === flag && !entry.negated;
  };
  return flag.names.find(setsFlag) ?? [...nameTable.keys()].find(setsFlag);
}

/** Returns the name that negates a flag in a command, such as `--no-color`, if there is one. */
export function negativeName(flag: Flag, command: CommandNode): string | undefined {
  const { nameTable } = flagTableOf(command);
  return [...flag.names, ...flag.names.map((name) => `--no-${name.slice(2)}`)].find((name) => {
    const entry = nameTable.get(name);
    return entry?.flag === flag && entry.negated;
  });
}

/** Lists the sequences that contain the value as text. There are none if the value has no text. */
function withExplicitValue(
  flag: Flag,
  name: string,
  value: unknown,
  isGetopt: boolean,
): string[][] {
  let occurrences: (string[] | undefined)[];
  try {
    occurrences = occurrenceTexts(flag, value, parsableTexts);
  } catch {
    // A shorthand or another source may still give the value. If not, `roundTripError` says why.
    return [];
  }
  const { minArguments, maxArguments, accepts, effect } = flag.shape;
  const { separator } = flag.options;

  const nameWithText = (text: string): string[] => {
    if (name === NUMERIC_NAME) return [`-${text}`];
    // With getopt syntax or `takes: "any"`, `-e=x` would give the value "=x".
    const keepsEquals = name.length <= 2 && (accepts === "any" || isGetopt);
    if (!keepsEquals) return [`${name}=${text}`];
    return accepts === "none" ? [name + text] : [name, text];
  };
  const writeOccurrence = (texts: string[] | undefined): string[] => {
    if (texts === undefined || (minArguments === 0 && texts[0] === "true")) return [name];
    if (separator !== undefined) return nameWithText(texts.join(separator));
    const [first, ...others] = texts;
    if (first === undefined) return [name];
    // With `takes: "many"`, an attached value would end the list after its first element.
    const isOpenEnded = maxArguments > minArguments && others.length > 0;
    return isOpenEnded ? [name, ...texts] : [...nameWithText(first), ...others];
  };

  const compact = occurrences.flatMap(writeOccurrence);
  const [texts] = occurrences;
  // `--x` could take a following `true` or `false` as its value, and `--x=true` cannot.
  if (accepts === "boolean") return [compact, nameWithText(texts?.[0] ?? "")];
  // `--tag=a --tag=b` is safer than `--tag a b`, where an element could be read as a flag.
  return effect === "append" && texts ? [texts.flatMap(nameWithText), compact] : [compact];
}
