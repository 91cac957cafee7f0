import { unknownOption } from "./advice";

/** `word` is a string that is not empty, and `strings` a list of strings. */
type Kind = "string" | "word" | "boolean" | "object" | "list" | "strings" | "any";
type Options = ReadonlyMap<string, Kind>;

function optionsOf(...parts: Record<string, Kind>[]): Options {
  return new Map(parts.flatMap((kinds) => Object.entries(kinds)));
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
  uses: "boolean",
  verbatim: "boolean",
  atLeastOne: "list",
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
  usageStatus: "any",
  syntax: "word",
  standardFlags: "object",
});
export const SUBCOMMAND_OPTIONS = /* @__PURE__ */ optionsOf(LEVEL, LISTING, {
  aliases: "list",
});
export const STANDARD_OPTIONS = /* @__PURE__ */ optionsOf({
  help: "strings",
  version: "strings",
  completion: "strings",
  showConfig: "strings",
});
export const EXAMPLE_OPTIONS = /* @__PURE__ */ optionsOf({ line: "string", help: "string" });
export const FLAG_OPTIONS = /* @__PURE__ */ optionsOf(LISTING, {
  type: "string",
  short: "string",
  names: "strings",
  default: "any",
  bare: "any",
  negated: "any",
  repeat: "boolean",
  merge: "boolean",
  takes: "word",
  count: "boolean",
  keyed: "boolean",
  separator: "string",
  env: "any",
  required: "boolean",
  needs: "strings",
  secret: "boolean",
  placeholder: "word",
  complete: "any",
});

export const SHORTHAND_OPTIONS = /* @__PURE__ */ optionsOf(LISTING, {
  sets: "object",
  short: "string",
  names: "strings",
});

const KIND_NAMES: Partial<Record<Kind, string>> = {
  object: "an object",
  word: "a string that is not empty",
  strings: "a list of strings",
};

export function throwTypeError(errorPrefix: string, reason: string, cause?: unknown): never {
  throw new TypeError(`${errorPrefix}: ${reason}`, cause === undefined ? undefined : { cause });
}

/** Holds callers without a compiler to the names and kinds of the options. */
export function checkOptions(
  errorPrefix: string,
  definition: unknown,
  options: Options,
): asserts definition is object {
  if (typeof definition !== "object" || definition === null)
    throwTypeError(errorPrefix, "expected an object");
  for (const name in definition) {
    const kind = options.get(name);
    const value: unknown = Reflect.get(definition, name);
    if (kind === "string" && typeof value === "string") continue;
    if (!Object.hasOwn(definition, name)) continue;
    if (!kind) throwTypeError(errorPrefix, unknownOption(name, options));
    if (value !== undefined && !hasKind(value, kind)) {
      throwTypeError(errorPrefix, `${name} must be ${KIND_NAMES[kind] ?? `a ${kind}`}`);
    }
  }
}

function hasKind(value: unknown, kind: Kind): boolean {
  if (kind === "any") return true;
  if (kind === "word") return typeof value === "string" && value !== "";
  if (!Array.isArray(value)) return typeof value === kind && value !== null;
  return kind === "list" || (kind === "strings" && value.every((item) => typeof item === "string"));
}
