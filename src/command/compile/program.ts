// Turns the definition that an author passes to `command()` into a `Program`. To compile a command
// is to check its options, and to build the structures that parsing uses, such as its flag names.

import { programName } from "../../runtime/host/environment";
import type { TypeLookup } from "../../runtime/slot";
import { asDeclared } from "../../types/as-declared";
import { builtins } from "../../types/builtins";
import { allowedOptions } from "../options/allowed-options";
import { isAppCommand } from "../options/app-command";
import { checkKinds, throwTypeError } from "../options/check-options";
import type { CommandDefinition, SubcommandDefinition } from "../options/definition";
import { compileBuiltInFlags } from "./built-in-flags";
import { CommandNode, compileTree } from "./command-node";

/** A whole program: its tree of commands, and the options that only the root has. */
export interface Program {
  readonly root: CommandNode;
  /** The `name` option, if given. `programNameOf` falls back to the script's file name. */
  readonly name: string | undefined;
  readonly version: string | undefined;
  /** The exit status for an invalid command line. */
  readonly usageStatus: number;
}

/**
 * The object that `command()` returns stores its `Program` under this symbol. Other entry points of
 * the package, such as `argform/manual`, read it from there.
 */
export const PROGRAM_KEY = Symbol.for("argform.program");

/** Creates a program whose commands are checked and compiled only when they are first used. */
export function createProgram(definition: CommandDefinition): Program {
  const caller = "command";
  const isApp = isAppCommand(definition);
  const { table, adviceForUnknown } = allowedOptions(true, isApp);
  checkKinds(caller, definition, table, adviceForUnknown);
  const { name, version, envPrefix, syntax, types = builtins, usageStatus = 2 } = definition;
  const root = new CommandNode(definition, {
    path: "",
    parent: undefined,
    context: { types, envPrefix, caller, isGetopt: syntax === "getopt", isApp, isFragment: false },
    builtInFlags: compileBuiltInFlags(definition),
  });
  return { root, name, version, usageStatus };
}

/** Creates a program and compiles all of it. Throws a FormatError or TypeError for a mistake. */
export function compileProgram(definition: CommandDefinition): Program {
  const program = createProgram(definition);
  compileTree(program.root);
  return program;
}

/**
 * Validates a subcommand on its own, before its parents are known. `caller` is the public function
 * that the author called, such as `"subcommand"`. Each error message starts with that name.
 *
 * `isFragment: true` tells the checks that the parents are missing. A reference to an unknown flag,
 * as in `needs: ["host"]`, is then allowed, because a parent may declare that flag.
 */
export function checkSubcommandAlone(
  caller: string,
  definition: SubcommandDefinition,
  types: TypeLookup = builtins,
): void {
  const context = {
    types,
    envPrefix: undefined,
    caller,
    isGetopt: false,
    isApp: false,
    isFragment: true,
  };
  compileTree(
    new CommandNode(definition, { path: "", parent: undefined, context, builtInFlags: [] }),
  );
}

/** The program inside an object that `command()` returned. Throws a TypeError for any other. */
export function programOf(cli: object): Program {
  const program: unknown = Reflect.get(cli, PROGRAM_KEY);
  return program ? asDeclared(program) : throwTypeError("argform", "expected what command returns");
}

/** The name that help and completion use: the `name` option, or else the script's file name. */
export function programNameOf({ name }: Program): string {
  return name ?? (programName().split(/[/\\]/).at(-1) || "program");
}
