import { programName } from "../../runtime/host";
import { builtins } from "../../types/builtins";
import { checkOptions, refuse, ROOT_OPTIONS } from "./check-definition";
import type { CommandDefinition } from "./definition";
import { compileLevel, type Level } from "./level";
import { standardFlags } from "./standard-flags";

export interface Program {
  readonly root: Level;
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly usageStatus: number;
}

export function compileProgram(definition: CommandDefinition): Program {
  checkOptions("command", definition, ROOT_OPTIONS);
  const { name, version, envPrefix, types = builtins, usageStatus = 2 } = definition;
  if (!Number.isInteger(usageStatus) || usageStatus < 1 || usageStatus > 255)
    refuse("command", "usageStatus is a whole number from 1 to 255");
  const syntax: unknown = definition.syntax;
  if (syntax !== undefined && syntax !== "getopt")
    refuse("command", 'syntax is "getopt", or absent');
  const context = { types, envPrefix, isGetopt: syntax === "getopt", isFragment: false };
  const standard = standardFlags(definition);
  return {
    root: compileLevel("", definition, { parent: undefined, context, standard }),
    name,
    version,
    usageStatus,
  };
}

export function nameOf({ name }: Program): string {
  return name ?? (programName().split(/[/\\]/).at(-1) || "program");
}
