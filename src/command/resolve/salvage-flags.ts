import type { CommandNode } from "../compile/command-node";
import type { Sources } from "../options/definition";
import { FlagReader, POSITIONAL } from "../scan/flag-reader";
import type { ArgvOccurrence } from "../scan/occurrence";
import { scanArgv, type Scan } from "../scan/scan";
import { applyLayers, buildFlags } from "./flag-values";
import { foldArgv } from "./fold";
import { environmentLayer } from "./sources";

/**
 * Returns the flag values that can still be read after parsing failed, because the command is
 * unknown or loading the config threw. The values come only from argv, the environment and the
 * defaults. With them, a program can print the error as JSON if `--json` was given.
 */
export function salvageFlags(
  root: CommandNode,
  argv: readonly string[],
  env: Sources["env"],
): Record<string, unknown> {
  const scan = scanArgv(root, argv);
  const occurrences = [...scan.occurrences, ...flagsAfterUnknownCommand(scan)];
  const state = foldArgv({ ...scan, occurrences }, env);
  applyLayers(state, [environmentLayer(env, scan.command)]);
  return buildFlags(state);
}

/**
 * Reads the flags after an unknown command, where `scanArgv` stops. In `ship psuh --json`, `psuh`
 * is unknown, but `--json` can still be recognized as a flag of `ship`.
 */
function flagsAfterUnknownCommand({ command, argv, errors }: Scan): ArgvOccurrence[] {
  const unknown = errors.kept.find(({ kind }) => kind === "unknown-command");
  if (!unknown) return [];
  const reader = new FlagReader(command, argv);
  for (let index = unknown.index + 1; index < argv.length && argv[index] !== "--"; index++) {
    const last = reader.readFlags(index, undefined);
    if (last !== POSITIONAL) index = last;
  }
  return reader.occurrences;
}
