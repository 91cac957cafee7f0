// This folder turns a definition, which is the object that an author passes to `command()`, into a
// tree of `CommandNode`s and their `Flag`s. The other folders work with that tree. Compiling
// validates the definition, parses type strings such as `"ui16=8080"`, and works out each flag's
// names, its default and how many arguments it takes. Start with this file for commands, and with
// flag.ts for flags.

import type { FormatPlan } from "../../runtime/plan";
import { quoteText } from "../../text/visible-text";
import { asDeclared } from "../../types/as-declared";
import { adviceFor, didYouMean } from "../options/advice";
import { checkKinds, checkRules, throwTypeError } from "../options/check-options";
import { allowedOptions, type AllowedOptions } from "../options/allowed-options";
import { isAppCommand, type AppCommandOptions } from "../options/app-command";
import { EXAMPLE_OPTIONS } from "../options/command-options";
import type { Example, SubcommandDefinition } from "../options/definition";
import { isValidName } from "../options/name-syntax";
import { compileArguments, type CompiledArguments } from "./arguments";
import type { CompileContext, Flag } from "./flag";
import type { Group } from "./groups";
import { compileOwnFlags, type OwnFlags } from "./own-flags";
import { ownFlagNamed, type FlagTable, type Scope } from "./scope";

/** The definition of any command in the tree. */
type Definition = SubcommandDefinition & AppCommandOptions;

/**
 * The second argument of the `CommandNode` constructor: where a command is in the tree, and the
 * settings that it inherits from its parent.
 */
export interface CommandNodeInit {
  /** See `CommandNode.path`. */
  readonly path: string;
  readonly parent: CommandNode | undefined;
  /** The program's settings, such as its types and `envPrefix`. */
  readonly context: CompileContext;
  /** The flags that argform adds to every command, such as `--help`. */
  readonly builtInFlags: readonly Flag[];
}

interface Compiled extends OwnFlags, CompiledArguments {
  readonly commands: ReadonlyMap<string, CommandNode>;
  readonly hasUses: boolean;
}

/**
 * One command of a program. A node is compiled when one of its getters is first read, so parsing a
 * command line compiles only the commands that it reaches. If the definition has a mistake, that
 * getter throws a FormatError or a TypeError. `compileTree` compiles a whole program at once.
 */
export class CommandNode implements Scope {
  /** The subcommand names that lead here: `"remote add"` in `git remote add`. `""` for the root. */
  readonly path: string;
  readonly parent: CommandNode | undefined;
  readonly context: CompileContext;
  readonly builtInFlags: readonly Flag[];
  table: FlagTable | undefined = undefined;
  private checkedOptions: Definition | undefined = undefined;
  private compiledOnce: Compiled | undefined = undefined;

  constructor(
    private readonly definition: Definition,
    { path, parent, context, builtInFlags }: CommandNodeInit,
  ) {
    this.path = path;
    this.parent = parent;
    // An "app" command is one that was made with `defineCommand`, or a subcommand of such a
    // command. It may have its own `types` option, which replaces the inherited set of types.
    const isApp = context.isApp || isAppCommand(definition);
    const types: unknown = isApp ? Reflect.get(Object(definition), "types") : undefined;
    this.context = { ...context, isApp, types: types ? asDeclared(types) : context.types };
    this.builtInFlags = builtInFlags;
  }

  /**
   * A copy of the command's definition. Reading it checks that each option is known and holds the
   * right kind of value, such as a string for `help`. Reading it does not compile the command.
   */
  get options(): Definition {
    return (this.checkedOptions ??= this.checkOptions());
  }

  get flags(): ReadonlyMap<string, Flag> {
    return this.compiled.flags;
  }

  get groups(): readonly Group[] {
    return this.compiled.groups;
  }

  get valueCount(): number {
    return this.compiled.valueCount;
  }

  /** The compiled `args` option, such as `"src:s count:i"`, which declares the positionals. */
  get args(): FormatPlan {
    return this.compiled.args;
  }

  /** The compiled `rest` option, which declares the arguments after `--`, if there is one. */
  get rest(): FormatPlan | undefined {
    return this.compiled.rest;
  }

  /** The help text for each argument that `args` declares, and then for each one of `rest`. */
  get argHelp(): readonly string[] {
    return this.compiled.argHelp;
  }

  /** The subcommands, under each name that can be typed for them, old names included. */
  get commands(): ReadonlyMap<string, CommandNode> {
    return this.compiled.commands;
  }

  /**
   * Whether a parse result has the property `uses`, which lists the flags and positional arguments
   * in the order in which they were typed. A command inherits this setting from its parent.
   */
  get hasUses(): boolean {
    return this.compiled.hasUses;
  }

  private get compiled(): Compiled {
    return (this.compiledOnce ??= this.compile());
  }

  private get errorPrefix(): string {
    return this.path ? `${this.context.caller} "${this.path}"` : this.context.caller;
  }

  private get allowed(): AllowedOptions {
    return allowedOptions(!this.parent && !this.context.isFragment, this.context.isApp);
  }

  private checkOptions(): Definition {
    const { table, adviceForUnknown } = this.allowed;
    checkKinds(this.errorPrefix, this.definition, table, adviceForUnknown);
    return { ...this.definition };
  }

  private compile(): Compiled {
    const { errorPrefix, options, context, parent } = this;
    const own = compileOwnFlags(errorPrefix, options, context, parent);
    const positional = compileArguments(errorPrefix, options, context.types);
    checkRules(
      errorPrefix,
      { options, takesArguments: positional.args.max > 0 },
      this.allowed.table,
    );
    for (const example of options.examples ?? []) checkExample(errorPrefix, example);
    const commands = this.createChildren(own);
    if (context.isApp && commands.size === 0 && !options.run) {
      throwTypeError(errorPrefix, "a command with no subcommands needs run");
    }
    const hasUses = options.uses ?? parent?.hasUses ?? false;
    return { ...own, ...positional, commands, hasUses };
  }

  private createChildren(own: OwnFlags): Map<string, CommandNode> {
    const { errorPrefix, options, context, builtInFlags } = this;
    const children = new Map<string, CommandNode>();
    const add = (name: unknown, child: CommandNode): void => {
      if (!isValidName(name)) throwTypeError(errorPrefix, adviceFor("commandName"));
      if (children.has(name)) {
        throwTypeError(errorPrefix, `two commands are called ${quoteText(name)}`);
      }
      if (name.startsWith("-") && this.hasFlagNamed(name, own)) {
        throwTypeError(errorPrefix, `${name} is both a flag and a command`);
      }
      children.set(name, child);
    };
    for (const [name, definition] of Object.entries(options.commands ?? {})) {
      const path = this.path ? `${this.path} ${name}` : name;
      const child = new CommandNode(definition, { path, parent: this, context, builtInFlags });
      add(name, child);
      for (const alias of otherNames(definition)) add(alias, child);
    }
    const { defaultCommand } = options;
    if (defaultCommand !== undefined && !children.has(defaultCommand)) {
      const hint = didYouMean(defaultCommand, children.keys());
      throwTypeError(
        errorPrefix,
        `defaultCommand refers to an unknown command ${quoteText(defaultCommand)}${hint}`,
      );
    }
    return children;
  }

  private hasFlagNamed(name: string, own: OwnFlags): boolean {
    if (ownFlagNamed(own, name)) return true;
    if (this.parent) return this.parent.hasFlagNamed(name, this.parent);
    return this.builtInFlags.some(({ names }) => names.includes(name));
  }
}

/** Compiles a command and every command below it. Throws if any of them has a mistake. */
export function compileTree(command: CommandNode): void {
  for (const child of new Set(command.commands.values())) compileTree(child);
}

/**
 * Returns the aliases and old names of a subcommand. The subcommand's definition has not been
 * validated yet, so it may not even be an object.
 */
function otherNames(definition: SubcommandDefinition | undefined): readonly unknown[] {
  const lists: unknown[] = [definition?.aliases, definition?.formerly];
  return lists.filter((names) => Array.isArray(names)).flat();
}

function checkExample(errorPrefix: string, example: Partial<Example>): void {
  checkKinds(`${errorPrefix}, examples`, example, EXAMPLE_OPTIONS);
  if (example.line === undefined) throwTypeError(errorPrefix, "each of the examples needs a line");
}
