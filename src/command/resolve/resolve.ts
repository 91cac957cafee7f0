// This folder turns a command line that `scan/` has split up into the final values. First,
// `foldArgv` in fold.ts converts the flags in argv. `resolve`, in this file, then fills in the
// other flags, checks rules such as "these two flags cannot be combined", and converts the
// positional arguments. Errors are collected as objects, and `report/` writes their messages.
// read-command-line.ts runs all these steps in turn.
//
// A layer is a function that looks up a flag's value in one source besides argv. The environment is
// one layer. Each config is another, and a program may have several, such as the project's file and
// the user's. Defaults are not a layer: a flag gets its default if no source sets it.

import { bind } from "../../runtime/bind";
import { flagTableOf } from "../compile/flag-table";
import type { Sources } from "../options/definition";
import { openConfig, type OpenedLayers } from "./config";
import type { ConfigContext, SourceLayer } from "./config-reader";
import { applyLayers, buildFlags, originsOf, previewWithLayers } from "./flag-values";
import type { ParseState } from "./fold";
import { enforceGroups } from "./groups";
import { environmentLayer } from "./sources";
import { buildUsesProperty, type UsesEntry } from "./uses";

/**
 * The values of the positional arguments. They are an object if the `args` option names them, as
 * `"name:s age:i"` does for a string and an integer. Without names, as in `"s i"`, they are a
 * tuple.
 */
type ArgumentValues = unknown[] | Record<string, unknown>;

/**
 * The result that `parse` returns and a handler receives. Users see this object with a more precise
 * type, which is inferred from their definition.
 */
export interface ParseResult {
  /** The path of the command to run, such as `"remote add"`, or `""` for the root. */
  readonly command: string;
  /** The value of each flag, by its key in the definition. */
  readonly flags: Record<string, unknown>;
  /** The positional arguments. */
  readonly args: ArgumentValues;
  /** The arguments after `--`. Present only if the command has the option `rest`. */
  rest?: ArgumentValues;
  /** The flags and positional arguments in the order typed. Present only with `uses: true`. */
  uses?: UsesEntry[];
}

/** Extra settings for `resolve`, which only interactive prompts and tab completion use. */
export interface ResolveOptions {
  /** The user's answers to prompts. They override the config, but not the environment. */
  readonly answers?: SourceLayer;
  /** Whether this is tab completion, in which a config file must not run code or wait for input. */
  readonly isCompleting?: boolean;
}

/**
 * Completes `state`, the values and errors that `foldArgv` found in argv, with the environment and
 * the config in `sources` and with the defaults. Returns the result, which is valid only if
 * `state.errors` is empty afterwards. Throws a TypeError if the config is asynchronous.
 */
export function resolve(
  state: ParseState,
  sources: Sources | undefined,
  options?: ResolveOptions,
): ParseResult {
  const layers = openSources(state, sources, options, false);
  if (Array.isArray(layers)) return buildResult(state, layers);
  // Nobody will await this promise, so keep it from causing an unhandled rejection later.
  layers.catch(() => undefined);
  throw new TypeError(
    "the config is a promise, which only main and run can wait for; await it before this call",
  );
}

/** Like `resolve`, but waits for a config that is a promise or returns one. */
export async function resolveAsync(
  state: ParseState,
  sources: Sources | undefined,
  options?: ResolveOptions,
): Promise<ParseResult> {
  return buildResult(state, await openSources(state, sources, options, true));
}

/** Returns a layer for each source besides argv, with the highest priority first. */
function openSources(
  state: ParseState,
  sources: Sources | undefined,
  options: ResolveOptions | undefined,
  canAwait: boolean,
): OpenedLayers {
  const { command } = state.scan;
  const { answers, isCompleting = false } = options ?? {};
  if (!sources?.config && !answers && !flagTableOf(command).hasVariables) return [];
  const aboveConfig = [environmentLayer(sources?.env, command), ...(answers ? [answers] : [])];
  if (!sources?.config) return aboveConfig;
  return withConfig(state, sources, aboveConfig, { canAwait, isCompleting });
}

/** Loads the config. Returns the layers in `aboveConfig`, followed by the config's layers. */
function withConfig(
  state: ParseState,
  { config, env }: Sources,
  aboveConfig: readonly SourceLayer[],
  mode: Pick<ConfigContext, "canAwait" | "isCompleting">,
): OpenedLayers {
  const { command } = state.scan;
  let context: ConfigContext | undefined;
  const createContext = (): ConfigContext => {
    // A config may depend on flags, as with `--config path`, so compute their values without the
    // config first. Errors in this preview are discarded, because the config may still supply a
    // required flag. `buildResult` reports the errors that remain.
    const preview = previewWithLayers(state, aboveConfig);
    state.searched = [];
    state.fileWarnings = [];
    return {
      command,
      flags: buildFlags(preview),
      origins: originsOf(preview),
      errors: state.errors,
      env,
      ...mode,
      searched: state.searched,
      warnings: state.fileWarnings,
    };
  };
  const configs = openConfig(config, command, () => (context ??= createContext()));
  return Array.isArray(configs)
    ? [...aboveConfig, ...configs]
    : configs.then((layers) => [...aboveConfig, ...layers]);
}

function buildResult(state: ParseState, layers: readonly SourceLayer[]): ParseResult {
  const { scan, errors, env } = state;
  const { command, positionals, argv, flagsEnd } = scan;
  if (layers.length > 0) applyLayers(state, layers);
  if (flagTableOf(command).groups.size > 0) enforceGroups(state);
  const flags = buildFlags(state);
  for (const origin of scan.shadowed) errors.add({ kind: "shadowed", flag: origin.flag, origin });
  const args = bind(command.args, { args: positionals, errors, env });
  const result: ParseResult = { command: command.path, flags, args };
  if (command.rest) {
    const afterDashes = argv.slice((flagsEnd ?? argv.length) + 1);
    result.rest = bind(command.rest, { args: afterDashes, errors, env });
  }
  if (command.hasUses) result.uses = buildUsesProperty(state);
  return result;
}
