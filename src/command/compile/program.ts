import { programName } from "../../runtime/host/environment";
import type { TypeLookup } from "../../runtime/slot";
import { asDeclared } from "../../types/as-declared";
import { builtins } from "../../types/builtins";
import {
  checkOptions,
  throwTypeError,
  ROOT_OPTIONS,
  SUBCOMMAND_OPTIONS,
} from "../options/check-options";
import { adviceFor } from "../options/advice";
import type { CommandDefinition, SubcommandDefinition } from "../options/definition";
import { compileCommand, type CommandNode } from "./command-node";
import { standardFlags } from "./built-in-flags";

export interface Program {
  readonly root: CommandNode;
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly usageStatus: number;
}

/** Under this key a command holds its program, for other entry points. */
export const PROGRAM = Symbol.for("argform.program");

export function compileProgram(definition: CommandDefinition): Program {
  checkOptions("command", definition, ROOT_OPTIONS);
  const { name, version, envPrefix, types = builtins, usageStatus = 2 } = definition;
  if (!Number.isInteger(usageStatus) || usageStatus < 1 || usageStatus > 255)
    throwTypeError("command", adviceFor("usageStatus"));
  const syntax: unknown = definition.syntax;
  if (syntax !== undefined && syntax !== "getopt") throwTypeError("command", adviceFor("syntax"));
  const context = {
    types,
    envPrefix,
    isGetopt: syntax === "getopt",
    isFragment: false,
    caller: "command",
  };
  const builtInFlags = standardFlags(definition);
  return {
    root: compileCommand("", definition, { parent: undefined, context, builtInFlags }),
    name,
    version,
    usageStatus,
  };
}

/** Checks a part of a program whose parents are not known. */
export function checkFragment(
  caller: string,
  definition: SubcommandDefinition,
  types: TypeLookup = builtins,
): void {
  checkOptions(caller, definition, SUBCOMMAND_OPTIONS);
  const context = { types, envPrefix: undefined, isGetopt: false, isFragment: true, caller };
  compileCommand("", definition, { parent: undefined, context, builtInFlags: [] });
}

export function programOf(cli: object): Program {
  const program: unknown = Reflect.get(cli, PROGRAM);
  return program ? asDeclared(program) : throwTypeError("argform", "expected what command returns");
}

export function programNameOf({ name }: Program): string {
  return name ?? (programName().split(/[/\\]/).at(-1) || "program");
}
