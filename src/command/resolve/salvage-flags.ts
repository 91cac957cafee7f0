import type { CommandNode } from "../compile/command-node";
import type { Sources } from "../options/definition";
import { FlagReader, POSITIONAL } from "../scan/flag-reader";
import type { ArgvOccurrence } from "../scan/occurrence";
import { scanArgv, type Scan } from "../scan/scan";
import { applyLayers, buildFlags } from "./flag-values";
import { foldArgv } from "./fold";
import { environmentLayer } from "./sources";

/**
 * The flags that can be read from a command line which gave no result, because its command is
 * unknown or its config threw. Only argv, the environment and the defaults count. With these, a
 * program can honour `--json` when it reports the error.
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

/** The scan stops at an unknown command, but the parent's flags in `ship psuh --json` are still clear. */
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
