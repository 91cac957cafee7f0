import { ownValue } from "../../runtime/elements";
import { planFor, planOf, type Plan } from "../../runtime/plan";
import { show } from "../../text/visible-text";
import { adviceFor, didYouMean } from "../options/advice";
import {
  checkOptions,
  EXAMPLE_OPTIONS,
  refuse,
  SUBCOMMAND_OPTIONS,
} from "../options/check-options";
import type { SubcommandDefinition } from "../options/definition";
import type { Context } from "./flag";
import { isWord } from "./names";
import { ownFlags } from "./own-flags";
import { flagSpelt, type Scope } from "./scope";

/** One command of the tree, checked. */
export interface Level extends Scope {
  /** `""` for the root, `"remote add"` below it. */
  readonly path: string;
  readonly parent: Level | undefined;
  /** The options as the author gave them. */
  readonly options: SubcommandDefinition;
  readonly hasUses: boolean;
  readonly args: Plan;
  readonly rest: Plan | undefined;
  /** For each slot of `args`, and then of `rest`. */
  readonly argHelp: readonly string[];
  /** By name, then by alias. */
  readonly commands: ReadonlyMap<string, Level>;
}

type Above = Pick<Level, "parent" | "context" | "standard">;

const NO_COMMANDS: Level["commands"] = new Map();
const NO_ARGUMENTS = /* @__PURE__ */ planOf([]);

/** Throws a FormatError or a TypeError for any fault of this command or one below it. */
export function compileLevel(path: string, options: SubcommandDefinition, above: Above): Level {
  const { parent, context, standard } = above;
  const place = placeOf(path, context);
  const { flags, groups, size } = ownFlags(place, options, context, parent);
  const args =
    options.args === undefined
      ? NO_ARGUMENTS
      : planFor(options.args, context.types, `${place}, args`);
  const rest =
    options.rest === undefined ? undefined : planFor(options.rest, context.types, `${place}, rest`);
  const commands = options.commands && new Map<string, Level>();
  const level: Level = {
    path,
    parent,
    context,
    standard,
    options: { ...options },
    flags,
    groups,
    size,
    hasUses: options.uses ?? parent?.hasUses ?? false,
    args,
    rest,
    argHelp:
      options.argHelp === undefined ? [] : describeArguments(place, args, rest, options.argHelp),
    commands: commands ?? NO_COMMANDS,
    table: undefined,
  };
  if (commands) addChildren(place, level, commands);
  const fault =
    (options.defaultCommand ?? options.flagsFirst ?? options.unknownFlags ?? options.verbatim) ===
    undefined
      ? undefined
      : faultIn(level);
  if (fault) refuse(place, fault);
  if (options.examples) checkExamples(place, options.examples);
  return level;
}

function placeOf(path: string, { caller }: Context): string {
  return path ? `${caller} "${path}"` : caller;
}

function addChildren(place: string, parent: Level, commands: Map<string, Level>): void {
  const { context, standard } = parent;
  const above = { parent, context, standard };
  const add = (word: string, child: Level): void => {
    if (!isWord(word)) refuse(place, adviceFor("commandName"));
    if (commands.has(word)) refuse(place, `two commands are called ${show(word)}`);
    if (word.startsWith("-") && isSpelling(parent, word))
      refuse(place, `${word} is both a flag and a command`);
    commands.set(word, child);
  };
  Object.entries(parent.options.commands ?? {}).forEach(({ 0: name, 1: definition }) => {
    const path = parent.path ? `${parent.path} ${name}` : name;
    checkOptions(placeOf(path, context), definition, SUBCOMMAND_OPTIONS);
    const child = compileLevel(path, definition, above);
    add(name, child);
    if (definition.aliases) for (const alias of definition.aliases) add(alias, child);
  });
}

function isSpelling(level: Level, word: string): boolean {
  if (flagSpelt(level, word)) return true;
  return level.parent
    ? isSpelling(level.parent, word)
    : level.standard.some(({ names }) => names.includes(word));
}

/** The first combination of options that makes no sense. */
function faultIn({ options, args, rest, commands }: Level): string | undefined {
  const { defaultCommand, flagsFirst } = options;
  const unknownFlags: unknown = options.unknownFlags;
  if (unknownFlags !== undefined && unknownFlags !== "args") return adviceFor("unknownFlags");
  const [keeper, other] = (["verbatim", "flagsFirst", "unknownFlags"] as const).filter(
    (key) => options[key],
  );
  if (keeper && args.max === 0) return adviceFor("needsArgs").replace("this option", keeper);
  const unreachable = other ?? (["flags", "commands", "rest"] as const).find((key) => options[key]);
  if (options.verbatim && unreachable) return adviceFor("verbatim");
  if (flagsFirst && rest) return adviceFor("flagsFirstRest");
  if (defaultCommand === undefined) return undefined;
  if (!commands.has(defaultCommand)) {
    return `defaultCommand names no command ${show(defaultCommand)}${didYouMean(defaultCommand, commands.keys())}`;
  }
  return (rest ?? args.max > 0) ? adviceFor("defaultArgs") : undefined;
}

function checkExamples(place: string, examples: readonly Partial<{ line: string }>[]): void {
  for (const example of examples) {
    checkOptions(`${place}, examples`, example, EXAMPLE_OPTIONS);
    if (example.line === undefined) refuse(place, "each of the examples has a line");
  }
}

function describeArguments(
  place: string,
  args: Plan,
  rest: Plan | undefined,
  descriptions: object,
): string[] {
  const byOrder = Array.isArray(descriptions);
  const slots = [...args.slots, ...(rest?.slots ?? [])];
  const keys = slots.map(({ label }, order) => (byOrder ? undefined : label) ?? String(order));
  const unknown = Object.keys(descriptions).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    refuse(
      place,
      `argHelp describes ${show(unknown)}, which is not in args${didYouMean(unknown, keys)}`,
    );
  }
  return keys.map((key) => {
    const text = ownValue(descriptions, key) ?? "";
    return typeof text === "string" ? text : refuse(place, "argHelp holds strings");
  });
}
