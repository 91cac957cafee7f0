import { NUMERIC_NAME } from "../compile/names";
import type { AcceptedArgument } from "../compile/shape";
import type { FlagName, NameTable } from "../compile/name-table";
import { FIRST_USER_INDEX } from "../compile/built-in-flags";
import { nearMiss } from "./near-miss";
import { FIRST_TYPOGRAPHIC_DASH, retyped } from "./typographic-dash";

// What a single word of argv is. docs/argv.md has these rules as a table.

const PLUS = 0x2b;
const DASH = 0x2d;

/** One flag in a word, with the value that the word holds for it. */
export interface FlagMatch {
  readonly flagName: FlagName;
  readonly attached?: string;
}

/** What stands before a word's first `=`. */
export function nameIn(word: string): string {
  return word.split("=", 1).join("");
}

/** A quick test that most positional words fail. */
export function mayBeFlag(word: unknown): word is string {
  if (typeof word !== "string" || word.length < 2) return false;
  const first = word.charCodeAt(0);
  return first === DASH || first === PLUS || first >= FIRST_TYPOGRAPHIC_DASH;
}

/** Whether a person would take the word for a flag. A negative number is none. */
export function looksLikeFlag(word: string): boolean {
  return /^-(?!\.?\d)./s.test(word) || retyped(word) !== undefined;
}

/** The flags that a word consists of, or undefined unless all of it is valid. */
export function flagsIn(nameTable: NameTable, word: string): FlagMatch[] | undefined {
  if (word.startsWith(NUMERIC_NAME)) return undefined;
  const whole = nameTable.get(word);
  if (whole) return [{ flagName: whole }];
  const equals = word.indexOf("=");
  const name = equals < 0 ? word : word.slice(0, equals);
  const flagName = nameTable.get(name);
  if (flagName && (name.length > 2 || !name.startsWith("-"))) {
    return [{ flagName, attached: word.slice(equals + 1) }];
  }
  if (word.charCodeAt(0) !== DASH || word.charCodeAt(1) === DASH) return undefined;
  const lacksDash = name.length > 2 && nameTable.has(`-${name}`);
  if (lacksDash && nameTable.get(word.slice(0, 2))?.flag.shape.accepts !== "any") return undefined;
  return clusterIn(nameTable, word, false);
}

/** `-abc`, `-p80`, `-p=80`: switches, up to the first flag that takes the rest as its value. */
export function clusterIn(
  nameTable: NameTable,
  word: string,
  isGetopt: boolean,
): FlagMatch[] | undefined {
  const found: FlagMatch[] = [];
  for (let position = 1; position < word.length; position++) {
    const number = numberAt(nameTable, word, position);
    if (number) {
      found.push(number);
      position += number.attached.length - 1;
      continue;
    }
    const flagName = nameTable.get(`-${word.charAt(position)}`);
    if (!flagName) return undefined;
    const { minArguments, accepts } = flagName.flag.shape;
    if (word[position + 1] === "=" && accepts !== "any" && !isGetopt) {
      return [...found, { flagName, attached: word.slice(position + 2) }];
    }
    if (minArguments > 0) {
      const attached = word.slice(position + 1) || undefined;
      // Nobody who wants help gives a value with it, so `-hello` is not `-h -e llo`.
      const isRequest = found.some((each) => each.flagName.flag.index < FIRST_USER_INDEX);
      return isRequest && attached && !isGetopt ? undefined : [...found, { flagName, attached }];
    }
    found.push({ flagName });
  }
  return found;
}

/** The digits at a place in a cluster, for `-<n>`. One digit that is a spelling stays that. */
function numberAt(
  nameTable: NameTable,
  word: string,
  position: number,
): Required<FlagMatch> | undefined {
  const flagName = nameTable.get(NUMERIC_NAME);
  const attached = flagName && /^\d+/.exec(word.slice(position))?.[0];
  return attached && !nameTable.has(`-${attached}`) ? { flagName, attached } : undefined;
}

/** Whether a word in a value's place is `--` or a declared flag. There, a number is no cluster. */
export function isDeclared(nameTable: NameTable, typed: string): boolean {
  const word = retyped(typed) ?? typed;
  if (word === "--" || nameTable.has(nameIn(word))) return true;
  return looksLikeFlag(word) && flagsIn(nameTable, word) !== undefined;
}

export function isValue(
  nameTable: NameTable,
  word: string | undefined,
  follows: AcceptedArgument,
): boolean {
  if (word === undefined || follows === "none") return false;
  if (follows === "boolean") return word === "true" || word === "false";
  if (follows === "any" || !mayBeFlag(word)) return true;
  if (isDeclared(nameTable, word)) return false;
  return !looksLikeFlag(word) || (follows === "undeclared" && !nearMiss(nameTable, nameIn(word)));
}
