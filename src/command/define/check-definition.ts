import { nearest } from "../../text/nearest";
import { show } from "../../text/visible-text";

/** `word` is a string that is not empty, and `strings` a list of strings. */
type Shape = "string" | "word" | "boolean" | "object" | "list" | "strings" | "any";
type Options = ReadonlyMap<string, Shape>;

function optionsOf(...parts: Record<string, Shape>[]): Options {
  return new Map(parts.flatMap((shapes) => Object.entries(shapes)));
}

const LISTING = { help: "string", section: "word", hidden: "boolean", deprecated: "word" } as const;
const LEVEL = {
  help: "string",
  flags: "object",
  args: "string",
  rest: "string",
  argHelp: "any",
  commands: "object",
  defaultCommand: "word",
  flagsFirst: "boolean",
  unknownFlags: "word",
  exclusive: "list",
  together: "list",
  examples: "list",
  footer: "string",
} as const;

export const ROOT_OPTIONS = /* @__PURE__ */ optionsOf(LEVEL, {
  name: "string",
  version: "string",
  types: "any",
  envPrefix: "word",
  standardFlags: "object",
});
export const SUBCOMMAND_OPTIONS = /* @__PURE__ */ optionsOf(LEVEL, LISTING, {
  aliases: "list",
});
export const STANDARD_OPTIONS = /* @__PURE__ */ optionsOf({
  help: "strings",
  version: "strings",
  completion: "strings",
});
export const EXAMPLE_OPTIONS = /* @__PURE__ */ optionsOf({ line: "string", help: "string" });
export const FLAG_OPTIONS = /* @__PURE__ */ optionsOf(LISTING, {
  type: "string",
  short: "string",
  names: "strings",
  default: "any",
  bare: "any",
  takes: "word",
  count: "boolean",
  keyed: "boolean",
  separator: "string",
  env: "string",
  required: "boolean",
  needs: "strings",
  secret: "boolean",
  placeholder: "word",
  complete: "any",
});

const SHAPE_NAMES: Partial<Record<Shape, string>> = {
  object: "an object",
  word: "a string that is not empty",
  strings: "a list of strings",
};

export function refuse(place: string, reason: string, cause?: unknown): never {
  throw new TypeError(`${place}: ${reason}`, cause === undefined ? undefined : { cause });
}

/** Holds callers without a compiler to the names and shapes of the options. */
export function checkOptions(
  place: string,
  definition: unknown,
  options: Options,
): asserts definition is object {
  if (typeof definition !== "object" || definition === null) refuse(place, "expected an object");
  for (const name in definition) {
    const shape = options.get(name);
    const value: unknown = Reflect.get(definition, name);
    if (shape === "string" && typeof value === "string") continue;
    if (!Object.hasOwn(definition, name)) continue;
    if (!shape) refuse(place, `unknown option ${show(name)}${didYouMean(name, options.keys())}`);
    if (value !== undefined && !hasShape(value, shape)) {
      refuse(place, `${name} must be ${SHAPE_NAMES[shape] ?? `a ${shape}`}`);
    }
  }
}

function hasShape(value: unknown, shape: Shape): boolean {
  if (shape === "any") return true;
  if (shape === "word") return typeof value === "string" && value !== "";
  if (!Array.isArray(value)) return typeof value === shape && value !== null;
  return (
    shape === "list" || (shape === "strings" && value.every((item) => typeof item === "string"))
  );
}

/** A clause to append to a message, or the empty string. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : `; did you mean ${show(meant)}?`;
}
