import { programName } from "../../runtime/host";
import { builtins } from "../../types/builtins";
import { checkOptions, ROOT_OPTIONS } from "./check-definition";
import type { CommandDefinition } from "./definition";
import { compileLevel, type Level } from "./level";
import { standardFlags } from "./standard-flags";

export interface Program {
  readonly root: Level;
  readonly name: string | undefined;
  readonly version: string | undefined;
}

export function compileProgram(definition: CommandDefinition): Program {
  checkOptions("command", definition, ROOT_OPTIONS);
  const { name, version, envPrefix, types = builtins } = definition;
  const context = { types, envPrefix, isFragment: false };
  const standard = standardFlags(definition);
  return {
    root: compileLevel("", definition, { parent: undefined, context, standard }),
    name,
    version,
  };
}

export function nameOf({ name }: Program): string {
  return name ?? (programName().split(/[/\\]/).at(-1) || "program");
}
