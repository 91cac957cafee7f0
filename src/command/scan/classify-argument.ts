import { NUMBER } from "../compile/names";
import type { Follows } from "../compile/shape";
import type { Spelling, Spellings } from "../compile/name-table";
import { FIRST_USER_INDEX } from "../compile/built-in-flags";
import { nearMiss } from "./near-miss";
import { FIRST_TYPOGRAPHIC_DASH, retyped } from "./typographic-dash";

// What a single word of argv is. docs/argv.md has these rules as a table.

const PLUS = 0x2b;
const DASH = 0x2d;

/** One flag in a word, with the value that the word holds for it. */
export interface Mention {
  readonly spelling: Spelling;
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
export function flagsIn(spellings: Spellings, word: string): Mention[] | undefined {
  if (word.startsWith(NUMBER)) return undefined;
  const whole = spellings.get(word);
  if (whole) return [{ spelling: whole }];
  const equals = word.indexOf("=");
  const name = equals < 0 ? word : word.slice(0, equals);
  const spelling = spellings.get(name);
  if (spelling && (name.length > 2 || !name.startsWith("-"))) {
    return [{ spelling, attached: word.slice(equals + 1) }];
  }
  if (word.charCodeAt(0) !== DASH || word.charCodeAt(1) === DASH) return undefined;
  const lacksDash = name.length > 2 && spellings.has(`-${name}`);
  if (lacksDash && spellings.get(word.slice(0, 2))?.flag.shape.follows !== "any") return undefined;
  return clusterIn(spellings, word, false);
}

/** `-abc`, `-p80`, `-p=80`: switches, up to the first flag that takes the rest as its value. */
export function clusterIn(
  spellings: Spellings,
  word: string,
  isGetopt: boolean,
): Mention[] | undefined {
  const found: Mention[] = [];
  for (let position = 1; position < word.length; position++) {
    const number = numberAt(spellings, word, position);
    if (number) {
      found.push(number);
      position += number.attached.length - 1;
      continue;
    }
    const spelling = spellings.get(`-${word.charAt(position)}`);
    if (!spelling) return undefined;
    const { least, follows } = spelling.flag.shape;
    if (word[position + 1] === "=" && follows !== "any" && !isGetopt) {
      return [...found, { spelling, attached: word.slice(position + 2) }];
    }
    if (least > 0) {
      const attached = word.slice(position + 1) || undefined;
      // Nobody who wants help gives a value with it, so `-hello` is not `-h -e llo`.
      const isRequest = found.some((each) => each.spelling.flag.index < FIRST_USER_INDEX);
      return isRequest && attached && !isGetopt ? undefined : [...found, { spelling, attached }];
    }
    found.push({ spelling });
  }
  return found;
}

/** The digits at a place in a cluster, for `-<n>`. One digit that is a spelling stays that. */
function numberAt(
  spellings: Spellings,
  word: string,
  position: number,
): Required<Mention> | undefined {
  const spelling = spellings.get(NUMBER);
  const attached = spelling && /^\d+/.exec(word.slice(position))?.[0];
  return attached && !spellings.has(`-${attached}`) ? { spelling, attached } : undefined;
}

/** Whether a word in a value's place is `--` or a declared flag. There, a number is no cluster. */
export function isDeclared(spellings: Spellings, typed: string): boolean {
  const word = retyped(typed) ?? typed;
  if (word === "--" || spellings.has(nameIn(word))) return true;
  return looksLikeFlag(word) && flagsIn(spellings, word) !== undefined;
}

export function isValue(spellings: Spellings, word: string | undefined, follows: Follows): boolean {
  if (word === undefined || follows === "none") return false;
  if (follows === "boolean") return word === "true" || word === "false";
  if (follows === "any" || !mayBeFlag(word)) return true;
  if (isDeclared(spellings, word)) return false;
  return !looksLikeFlag(word) || (follows === "undeclared" && !nearMiss(spellings, nameIn(word)));
}
