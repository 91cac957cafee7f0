import { nearest } from "../text/nearest";
import { defineType, type TypePlugin } from "./plugin";

/** A type whose value is one of a few words. Its static type is their union. */
export function oneOf<const Code extends string, const Choice extends string>(
  code: Code,
  choices: readonly Choice[],
): TypePlugin<Code, Choice, readonly [], Record<never, never>> {
  const given: unknown = choices;
  if (
    !Array.isArray(given) ||
    given.length === 0 ||
    given.some((word) => typeof word !== "string")
  ) {
    throw new TypeError(`type "${code}" needs a list of one or more strings as its choices`);
  }
  const words = Object.freeze([...choices]);
  return defineType({
    code,
    name: code,
    choices: words,
    range: words.join(", "),
    tsType: words.map((word) => JSON.stringify(word)).join(" | "),
    parse: (text) => choiceOf(words, text),
    format: (choice) => choice,
  });
}

export function choiceOf<Choice extends string>(words: readonly Choice[], text: string): Choice {
  const choice = words.find((word) => word === text);
  if (choice !== undefined) return choice;
  const meant = nearest(text, words);
  throw new Error(meant === undefined ? "write one of these" : `did you mean "${meant}"?`);
}
