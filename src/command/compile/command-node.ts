import { ownValue } from "../../runtime/elements";
import { planFor, planOf, type Plan } from "../../runtime/plan";
import { quoteText } from "../../text/visible-text";
import { adviceFor, didYouMean } from "../options/advice";
import {
  checkOptions,
  EXAMPLE_OPTIONS,
  throwTypeError,
  SUBCOMMAND_OPTIONS,
} from "../options/check-options";
import type { SubcommandDefinition } from "../options/definition";
import type { CompileContext } from "./flag";
import { isValidName } from "./names";
import { ownFlags } from "./own-flags";
import { ownFlagNamed, type Scope } from "./scope";

/** One command of the tree, checked. */
export interface CommandNode extends Scope {
  /** `""` for the root, `"remote add"` below it. */
  readonly path: string;
  readonly parent: CommandNode | undefined;
  /** The options as the author gave them. */
  readonly options: SubcommandDefinition;
  readonly hasUses: boolean;
  readonly args: Plan;
  readonly rest: Plan | undefined;
  /** For each slot of `args`, and then of `rest`. */
  readonly argHelp: readonly string[];
  /** By name, then by alias. */
  readonly commands: ReadonlyMap<string, CommandNode>;
}

type Above = Pick<CommandNode, "parent" | "context" | "builtInFlags">;

const NO_COMMANDS: CommandNode["commands"] = new Map();
const NO_ARGUMENTS = /* @__PURE__ */ planOf([]);

/** Throws a FormatError or a TypeError for any fault of this command or one below it. */
export function compileCommand(
  path: string,
  options: SubcommandDefinition,
  above: Above,
): CommandNode {
  const { parent, context, builtInFlags } = above;
  const errorPrefix = errorPrefixOf(path, context);
  const { flags, groups, valueCount } = ownFlags(errorPrefix, options, context, parent);
  const args =
    options.args === undefined
      ? NO_ARGUMENTS
      : planFor(options.args, context.types, `${errorPrefix}, args`);
  const rest =
    options.rest === undefined
      ? undefined
      : planFor(options.rest, context.types, `${errorPrefix}, rest`);
  const commands = options.commands && new Map<string, CommandNode>();
  const command: CommandNode = {
    path,
    parent,
    context,
    builtInFlags,
    options: { ...options },
    flags,
    groups,
    valueCount,
    hasUses: options.uses ?? parent?.hasUses ?? false,
    args,
    rest,
    argHelp:
      options.argHelp === undefined
        ? []
        : describeArguments(errorPrefix, args, rest, options.argHelp),
    commands: commands ?? NO_COMMANDS,
    table: undefined,
  };
  if (commands) addChildren(errorPrefix, command, commands);
  const error =
    (options.defaultCommand ?? options.flagsFirst ?? options.unknownFlags ?? options.verbatim) ===
    undefined
      ? undefined
      : faultIn(command);
  if (error) throwTypeError(errorPrefix, error);
  if (options.examples) checkExamples(errorPrefix, options.examples);
  return command;
}

function errorPrefixOf(path: string, { caller }: CompileContext): string {
  return path ? `${caller} "${path}"` : caller;
}

function addChildren(
  errorPrefix: string,
  parent: CommandNode,
  commands: Map<string, CommandNode>,
): void {
  const { context, builtInFlags } = parent;
  const above = { parent, context, builtInFlags };
  const add = (word: string, child: CommandNode): void => {
    if (!isValidName(word)) throwTypeError(errorPrefix, adviceFor("commandName"));
    if (commands.has(word))
      throwTypeError(errorPrefix, `two commands are called ${quoteText(word)}`);
    if (word.startsWith("-") && isSpelling(parent, word))
      throwTypeError(errorPrefix, `${word} is both a flag and a command`);
    commands.set(word, child);
  };
  Object.entries(parent.options.commands ?? {}).forEach(({ 0: name, 1: definition }) => {
    const path = parent.path ? `${parent.path} ${name}` : name;
    checkOptions(errorPrefixOf(path, context), definition, SUBCOMMAND_OPTIONS);
    const child = compileCommand(path, definition, above);
    add(name, child);
    if (definition.aliases) for (const alias of definition.aliases) add(alias, child);
  });
}

function isSpelling(command: CommandNode, word: string): boolean {
  if (ownFlagNamed(command, word)) return true;
  return command.parent
    ? isSpelling(command.parent, word)
    : command.builtInFlags.some(({ names }) => names.includes(word));
}

/** The first combination of options that makes no sense. */
function faultIn({ options, args, rest, commands }: CommandNode): string | undefined {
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
    return `defaultCommand names no command ${quoteText(defaultCommand)}${didYouMean(defaultCommand, commands.keys())}`;
  }
  return (rest ?? args.max > 0) ? adviceFor("defaultArgs") : undefined;
}

function checkExamples(errorPrefix: string, examples: readonly Partial<{ line: string }>[]): void {
  for (const example of examples) {
    checkOptions(`${errorPrefix}, examples`, example, EXAMPLE_OPTIONS);
    if (example.line === undefined) throwTypeError(errorPrefix, "each of the examples has a line");
  }
}

function describeArguments(
  errorPrefix: string,
  args: Plan,
  rest: Plan | undefined,
  descriptions: object,
): string[] {
  const byOrder = Array.isArray(descriptions);
  const slots = [...args.slots, ...(rest?.slots ?? [])];
  const keys = slots.map(({ label }, order) => (byOrder ? undefined : label) ?? String(order));
  const unknown = Object.keys(descriptions).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    throwTypeError(
      errorPrefix,
      `argHelp describes ${quoteText(unknown)}, which is not in args${didYouMean(unknown, keys)}`,
    );
  }
  return keys.map((key) => {
    const text = ownValue(descriptions, key) ?? "";
    return typeof text === "string" ? text : throwTypeError(errorPrefix, "argHelp holds strings");
  });
}
