import type { Types } from "../../runtime/slot";
import { oneOf } from "../../types/one-of";
import type { FlagDefinition } from "./definition";
import { compileFlag, type Flag } from "./flag";

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof SHELLS)[number];

/** Where a scan keeps the flags that every command has. */
export const HELP = 0;
export const VERSION = 1;
export const COMPLETION = 2;
export const FIRST_USER_INDEX = 3;

/** `--help`, `--completion` and, if there is a version, `--version`. They are not in results. */
export function standardFlags(types: Types, hasVersion: boolean): Flag[] {
  const flag = (index: number, key: string, definition: FlagDefinition): Flag =>
    compileFlag("command", key, definition, types, index);
  const help = flag(HELP, "help", { type: "b", short: "h", help: "Show this help." });
  const version = flag(VERSION, "version", { type: "b", help: "Show the version." });
  const shell = flag(COMPLETION, "completion", { type: "b", help: "Print a completion script." });
  const slot = { ...shell.slot, converter: oneOf("shell", SHELLS) };
  const completion = { ...shell, slot, words: 1, makeDefault: undefined };
  return hasVersion ? [help, version, completion] : [help, completion];
}
