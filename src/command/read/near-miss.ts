import { editDistance, foldName } from "../../text/nearest";
import { visibleSpellings, type Spellings } from "../define/spellings";
import { nameIn } from "./name-in";

/**
 * The declared flag that a dashed word is a slip for: it differs in dashes or case, or by one
 * letter, or by two in a long name. This is stricter than a suggestion, since it refuses a value.
 */
export function nearMiss(spellings: Spellings, word: string): string | undefined {
  const typed = foldName(nameIn(word));
  if (typed.length < 3) return undefined;
  const slips = !word.startsWith("--") ? 0 : typed.length < 8 ? 1 : 2;
  const names = visibleSpellings(spellings);
  const isClose = (name: string): boolean =>
    name.length >= 3 &&
    Math.abs(name.length - typed.length) <= slips &&
    editDistance(typed, name) <= slips;
  return (
    names.find((name) => foldName(name) === typed) ?? names.find((name) => isClose(foldName(name)))
  );
}
