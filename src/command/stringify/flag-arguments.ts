// Writes one flag and its value as arguments, for `cli.stringify()`. For example, the flag `port`
// with the value 80 becomes `["--port=80"]`, and `color` with `false` becomes `["--no-color"]`.

import { parsableTexts } from "../../runtime/stringify";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { NUMERIC_NAME } from "../options/name-syntax";
import { equalsPreset, occurrenceTexts } from "./texts";

/**
 * A counter is a flag with `count: true`, whose value 3 can be written as `-v -v -v`. Its name is
 * repeated at most this often, which bounds the memory used.
 */
const MAX_REPEATS = 100_000;

/**
 * Lists the sequences of arguments that may set `flag` to `value`, the best one first. For a
 * counter and the value 2, they are `--verbose=2`, `--verbose --verbose`, and so on. A sequence may
 * turn out to be wrong: `stringify` parses the finished argv, and rejects a sequence that gives
 * another value.
 */
export function argumentSequencesFor(flag: Flag, command: CommandNode, value: unknown): string[][] {
  const { bare, negated, defaultValue, shape } = flag;
  const name = positiveName(flag, command);
  const negation = negativeName(flag, command);
  const sequences: string[][] = [];
  if (name !== undefined) {
    sequences.push(...withExplicitValue(flag, name, value, command.context.isGetopt));
    // `bare` is the value that the flag gets when its name is typed alone.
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
    // Decide whether the negation, such as `--no-color`, could give `value`.
    //
    // - If the flag has the option `negated`, the negation gives exactly that option's value.
    // - Otherwise the negation turns the flag off, and is tried for most values. It is not tried
    //   for null, or for a value that is written with the plain name `--color` (`isOn`).
    const isOn = name !== undefined && sequences[0]?.[0] === name;
    const mayGiveValue = negated ? equalsPreset(flag, negated, value) : value !== null && !isOn;
    if (mayGiveValue) sequences.push([negation]);
  }
  return sequences.filter((args) => args.length > 0);
}

/**
 * Returns a positive name for a flag in a command: `--color`, and not the negation `--no-color`.
 * Returns undefined if other flags have taken all of its names. A flag that redeclares a parent's
 * flag also answers to the names of the parent's flag, but its own names are preferred.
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

/**
 * Lists the sequences that spell the value out, such as `--port=80`. The list is empty if the
 * flag's type cannot write the value as text.
 */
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
    // The value may still come from the environment, a config, or another flag's `sets` option. If
    // it does not, `buildRoundTripError` reports why the value cannot be written.
    return [];
  }
  const { minArguments, maxArguments, accepts, effect } = flag.shape;
  const { separator } = flag.options;

  const nameWithText = (text: string): string[] => {
    // `NUMERIC_NAME` stands for a flag that is typed as a dash and its value, as in `head -5`.
    if (name === NUMERIC_NAME) return [`-${text}`];
    // `--name=text` is the usual form. But a short flag keeps the `=` as part of its value if the
    // program uses getopt syntax or the flag has `takes: "any"` (any next argument is its value).
    // `-e=x` would then give the value "=x". Such a flag is written as `-e x`, or as `-ex` if its
    // value has to be attached.
    const keepsEquals = name.length <= 2 && (accepts === "any" || isGetopt);
    if (!keepsEquals) return [`${name}=${text}`];
    return accepts === "none" ? [name + text] : [name, text];
  };
  const writeOccurrence = (texts: string[] | undefined): string[] => {
    if (texts === undefined || (minArguments === 0 && texts[0] === "true")) return [name];
    if (separator !== undefined) return nameWithText(texts.join(separator));
    const [first, ...others] = texts;
    if (first === undefined) return [name];
    // A flag with `takes: "many"` reads several arguments: `--tag a b` gives two elements. But
    // `--tag=a b` gives only one, so several elements are written without the `=`.
    const isOpenEnded = maxArguments > minArguments && others.length > 0;
    return isOpenEnded ? [name, ...texts] : [...nameWithText(first), ...others];
  };

  const compact = occurrences.flatMap(writeOccurrence);
  const [texts] = occurrences;
  // With `takes: "boolean"`, `--x` would take a following `true` or `false` as its value.
  // `--x=true` is the alternative that takes no further argument.
  if (accepts === "boolean") return [compact, nameWithText(texts?.[0] ?? "")];
  // `--tag=a --tag=b` is safer than `--tag a b`, where an element could be read as a flag.
  return effect === "append" && texts ? [texts.flatMap(nameWithText), compact] : [compact];
}
