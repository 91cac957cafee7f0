import { show } from "../../text/visible-text";
import { nearest } from "../../text/nearest";

type Shape = "string" | "boolean" | "object" | "list" | "any";
type Options = Readonly<Record<string, Shape>>;

const LEVEL_OPTIONS: Options = {
  help: "string",
  flags: "object",
  args: "string",
  argHelp: "any",
  commands: "object",
  exclusive: "list",
  together: "list",
};

export const ROOT_OPTIONS: Options = {
  ...LEVEL_OPTIONS,
  name: "string",
  version: "string",
  types: "any",
};
export const SUBCOMMAND_OPTIONS: Options = { ...LEVEL_OPTIONS, aliases: "list" };
export const FLAG_OPTIONS: Options = {
  type: "string",
  short: "string",
  help: "string",
  default: "any",
  env: "string",
  required: "boolean",
  separator: "string",
};

export function refuse(place: string, reason: string, cause?: unknown): never {
  throw new TypeError(`${place}: ${reason}`, cause === undefined ? undefined : { cause });
}

/** Holds callers without a compiler to the names and shapes of the options. */
export function checkOptions(place: string, definition: unknown, options: Options): void {
  if (typeof definition !== "object" || definition === null) refuse(place, "expected an object");
  for (const [name, value] of Object.entries(definition)) {
    const shape = Object.hasOwn(options, name) ? options[name] : undefined;
    if (!shape)
      refuse(place, `unknown option ${show(name)}${didYouMean(name, Object.keys(options))}`);
    const found = Array.isArray(value) ? "list" : typeof value;
    if (value !== undefined && shape !== "any" && (found !== shape || value === null)) {
      refuse(place, `${name} must be ${shape === "object" ? "an" : "a"} ${shape}`);
    }
  }
}

/** A clause to append to a message, or the empty string. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : `; did you mean ${show(meant)}?`;
}

/** Whether a word can name a flag or a command: it has no leading dash, space, control or "=". */
export function isName(word: unknown): word is string {
  return typeof word === "string" && /^[^\0- =\x7f-\xa0-][^\0- =\x7f-\xa0]*$/.test(word);
}
