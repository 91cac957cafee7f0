import { quoteText } from "../../text/visible-text";
import { throwTypeError } from "../options/check-options";
import { adviceFor } from "../options/advice";
import type { FlagDefinition } from "../options/definition";

const WORD = /^-*[^\0- =\x7f-\xa0-][^\0- =\x7f-\xa0]*$/;

/** Words joined in camel case. No two such keys give the same spelling, and none gives a short one. */
export const PLAIN_KEY = /^[a-z][a-z\d]+(?:[A-Z][a-z\d]+)*$/;

/** In `names`, it stands for a dash and any digits. */
export const NUMERIC_NAME = "-<n>";

/** Whether a word can be typed as a name: it has no space, control or "=", and is not only dashes. */
export function isValidName(word: unknown): word is string {
  return typeof word === "string" && WORD.test(word);
}

/** `dryRun` is `dry-run`, and `useHTTPProxy` is `use-http-proxy`. One letter keeps its case. */
export function kebabCase(key: string): string {
  if (key.length === 1 || key === key.toLowerCase()) return key;
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase();
}

/** Checks a flag's key and `short`. If it has `names`, gives them as `checkedNames` does. */
export function givenNames(
  errorPrefix: string,
  key: string,
  { names, short }: FlagDefinition,
): string[] | undefined {
  if (!PLAIN_KEY.test(key) && (!isValidName(key) || key.startsWith("-")))
    throwTypeError(errorPrefix, adviceFor("key"));
  if (
    short !== undefined &&
    (short.length > 1 || !isValidName(short) || ".0123456789".includes(short))
  ) {
    throwTypeError(errorPrefix, adviceFor("short"));
  }
  if (!names) return undefined;
  if (short !== undefined) throwTypeError(errorPrefix, adviceFor("namesAndShort"));
  if (names.length === 0) throwTypeError(errorPrefix, adviceFor("noNames"));
  return checkedNames(errorPrefix, names);
}

export function derivedNames(key: string, short: string | undefined): string[] {
  const long = `--${kebabCase(key)}`;
  const letter = short ?? (key.length === 1 && /[A-Za-z]/.test(key) ? key : undefined);
  return letter === undefined ? [long] : [long, `-${letter}`];
}

/** The same spellings, with the first long one in front. */
export function checkedNames(errorPrefix: string, names: readonly string[]): string[] {
  for (const [order, name] of names.entries()) {
    if (!isValidName(name) || !/^[-+]./.test(name)) {
      throwTypeError(
        errorPrefix,
        `${quoteText(name)} in names is no spelling; write it as it is typed, as in "-o" or "--out"`,
      );
    }
    if (names.indexOf(name) < order) throwTypeError(errorPrefix, `${name} is in names twice`);
  }
  const long =
    names.find((name) => name.startsWith("--")) ??
    names.find((name) => name.length > 2 && name !== NUMERIC_NAME) ??
    names.find((name) => name !== NUMERIC_NAME);
  return long === undefined ? [...names] : [long, ...names.filter((name) => name !== long)];
}

/** Whether a `--no-x` stands beside its `--x`. */
export function namesNegation(names: readonly string[]): boolean {
  return names.some((name) => name.startsWith("--") && names.includes(`--no-${name.slice(2)}`));
}

export function variableFor(prefix: string, key: string): string {
  return `${prefix.replace(/_$/, "")}_${kebabCase(key).toUpperCase().replace(/\W/g, "_")}`;
}
