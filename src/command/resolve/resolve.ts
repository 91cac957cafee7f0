/**
 * This folder turns the occurrences of flags into values. `foldArgv` converts the flags in argv.
 * `resolve` then adds the environment, the configs and the defaults, applies the groups, and binds
 * the positional arguments. Errors are collected as data, and no message is written here.
 * `read-command-line.ts` runs the scan and these steps in turn.
 */
import { bind } from "../../runtime/bind";
import { flagTableOf } from "../compile/flag-table";
import type { Sources } from "../options/definition";
import { openConfig, type OpenedLayers } from "./config";
import type { ConfigContext, SourceLayer } from "./config-reader";
import { applyLayers, buildFlags, originsOf, previewWithLayers } from "./flag-values";
import type { ParseState } from "./fold";
import { enforceGroups } from "./groups";
import { environmentLayer } from "./sources";
import { usesInOrder, type UsesEntry } from "./uses";

/** The values of positional arguments: a tuple, or an object if the format has labels. */
type ArgumentValues = unknown[] | Record<string, unknown>;

/** What `parse` returns and a handler gets, without the exact types that users see. */
export interface ParseResult {
  readonly command: string;
  readonly flags: Record<string, unknown>;
  readonly args: ArgumentValues;
  rest?: ArgumentValues;
  uses?: UsesEntry[];
}

/** Settings that only prompts and completion pass. */
export interface ResolveOptions {
  /** The user's answers to prompts. They rank below the environment and above the config. */
  readonly answers?: SourceLayer;
  /** Whether the values are wanted for completion, so that no config may run code or wait for input. */
  readonly isCompleting?: boolean;
}

/**
 * Completes `state` from the environment, the config and the defaults, and returns the result. The
 * result is valid only if `state.errors` is empty afterwards. Throws a TypeError for an async config.
 */
export function resolve(
  state: ParseState,
  sources: Sources | undefined,
  options?: ResolveOptions,
): ParseResult {
  const layers = openSources(state, sources, options, false);
  if (Array.isArray(layers)) return buildResult(state, layers);
  // The caller gets the TypeError, so a later rejection must not end the process as well.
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

/** The sources besides argv, with the highest priority first. */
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

/** Opens the config, and returns its layers after those of the sources that rank above it. */
function withConfig(
  state: ParseState,
  { config, env }: Sources,
  aboveConfig: readonly SourceLayer[],
  mode: Pick<ConfigContext, "canAwait" | "isCompleting">,
): OpenedLayers {
  const { command } = state.scan;
  let context: ConfigContext | undefined;
  const createContext = (): ConfigContext => {
    // The preview's errors are discarded. `buildResult` finds those that the config does not cure.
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
  if (command.hasUses) result.uses = usesInOrder(state);
  return result;
}
