import { quoteText } from "../../text/visible-text";
import { throwTypeError } from "../options/check-options";
import type { Flag } from "./flag";
import { PLAIN_KEY } from "./names";

/** `all` has a command's `own` flags first, and then those that it inherits. */
export function checkSpellings(
  errorPrefix: string,
  all: readonly Flag[],
  own: ReadonlyMap<string, Flag>,
): void {
  if (maySpellAlike(all)) compareSpellings(errorPrefix, all, own);
}

/** False only if no two flags can share a spelling. It is much cheaper than spelling them. */
function maySpellAlike(flags: readonly Flag[]): boolean {
  let letters = "";
  return flags.some(({ key, options: { names, short } }) => {
    if (names !== undefined || !PLAIN_KEY.test(key)) return true;
    if (short === undefined) return false;
    const isTaken = letters.includes(short);
    letters += short;
    return isTaken;
  });
}

function compareSpellings(
  errorPrefix: string,
  all: readonly Flag[],
  own: ReadonlyMap<string, Flag>,
): void {
  const claimed = new Map<string, Flag>();
  for (const flag of all) {
    const isOwn = own.has(flag.key);
    for (const word of flag.names) {
      const rival = claimed.get(word);
      if (rival && isOwn)
        throwTypeError(
          errorPrefix,
          `flags ${quoteText(rival.key)} and ${quoteText(flag.key)} are both ${word}`,
        );
      if (rival && word === flag.names[0] && !rival.options.names && !flag.options.names) {
        throwTypeError(
          errorPrefix,
          `write the key ${quoteText(rival.key)} as its parent does: ${quoteText(flag.key)}`,
        );
      }
      if (isOwn) claimed.set(word, flag);
    }
  }
}

export function checkVariables(errorPrefix: string, all: readonly Flag[]): void {
  const readers = new Map<string | undefined, Flag>();
  for (const flag of all) {
    const rival = flag.env === undefined ? undefined : readers.get(flag.env);
    if (rival && !(rival.options.env && flag.options.env)) {
      throwTypeError(
        errorPrefix,
        `with envPrefix, ${quoteText(rival.key)} and ${quoteText(flag.key)} both read ${flag.env}; give one its own env`,
      );
    }
    readers.set(flag.env, flag);
  }
}
