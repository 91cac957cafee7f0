import { nearest } from "../text/nearest";
import { defineType, type TypePlugin } from "./plugin";

/**
 * Creates an argument type that accepts one of a list of strings. Its TypeScript type is their
 * union. Add the new type to the built-in ones with `builtins.with`, as in the example.
 *
 * Use this when several arguments have the same choices. For a single argument, it is simpler to
 * list the choices after the string type `s`, as in `level:s(debug|info)`.
 *
 * @param code The lower-case letters that name the type. With the code `lvl`, the format string
 * `"level:lvl"` declares an argument of this type called `level`.
 *
 * @example
 * ```ts
 * import { builtins, oneOf, parse } from "argform";
 *
 * const types = builtins.with(oneOf("lvl", ["debug", "info"]));
 * const { level } = parse("level:lvl", ["info"], { types }); // "debug" | "info"
 * console.log(level); // info
 * ```
 */
export function oneOf<const Code extends string, const Choice extends string>(
  code: Code,
  choices: readonly Choice[],
): TypePlugin<Code, Choice, readonly [], Record<never, never>> {
  const unchecked: unknown = choices;
  if (
    !Array.isArray(unchecked) ||
    unchecked.length === 0 ||
    unchecked.some((choice) => typeof choice !== "string")
  ) {
    throw new TypeError(`type "${code}" needs a list of one or more strings as its choices`);
  }
  const frozenChoices = Object.freeze([...choices]);
  return defineType({
    code,
    name: code,
    choices: frozenChoices,
    range: frozenChoices.join(", "),
    tsType: frozenChoices.map((choice) => JSON.stringify(choice)).join(" | "),
    parse: (text) => matchChoice(frozenChoices, text),
    format: (choice) => choice,
  });
}

/** Returns the choice that equals `text`. Otherwise throws, and suggests the nearest choice. */
export function matchChoice<Choice extends string>(
  choices: readonly Choice[],
  text: string,
): Choice {
  const match = choices.find((choice) => choice === text);
  if (match !== undefined) return match;
  const suggestion = nearest(text, choices);
  throw new Error(
    suggestion === undefined ? "write one of these" : `did you mean "${suggestion}"?`,
  );
}
