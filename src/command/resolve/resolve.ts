import { bind } from "../../runtime/bind";
import { ErrorList } from "../../runtime/issue";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { Origin } from "../scan/occurrence";
import { openConfig } from "./config";
import type { ConfigContext, SourceLayer } from "./config-reader";
import type { ParseError } from "./parse-error";
import { finalValue, type ParseState } from "./fold";
import { keepGroups } from "./groups";
import { environmentLayer, settingFrom, variableIn } from "./sources";
import { made } from "./occurrence-value";
import { usesInOrder, type UsesEntry } from "./uses";

type Values = unknown[] | Record<string, unknown>;

export interface ParseResult {
  readonly command: string;
  readonly flags: Record<string, unknown>;
  readonly args: Values;
  rest?: Values;
  uses?: UsesEntry[];
}

/** What only some callers add to the sources. */
export interface Setup {
  /** A layer between the environment and the config. */
  readonly answers?: SourceLayer;
  readonly isCompleting?: boolean;
}

/** Completes a reading from the other sources, and binds its words. Faults go to the reading. */
export function resolve(
  state: ParseState,
  sources: Sources | undefined,
  setup?: Setup,
): ParseResult {
  const { scan, errors } = state;
  const { command, positionals, argv, flagsEnd } = scan;
  const { groups, hasVariables } = flagTableOf(command);
  if (hasVariables || sources?.config || setup) addSources(state, sources, setup);
  if (groups.size > 0) keepGroups(state);
  const flags = flagsOf(state);
  for (const origin of scan.shadowed) errors.add({ kind: "shadowed", flag: origin.flag, origin });
  const line: ParseResult = {
    command: command.path,
    flags,
    args: bind(command.args, { args: positionals, errors }),
  };
  if (command.rest)
    line.rest = bind(command.rest, { args: argv.slice((flagsEnd ?? argv.length) + 1), errors });
  if (command.hasUses) line.uses = usesInOrder(scan);
  return line;
}

export function originsOf({ scan, values }: ParseState): Record<string, Origin["source"]> {
  const { flags } = flagTableOf(scan.command);
  return Object.fromEntries(
    flags.map(({ key, index }) => [key, values[index]?.last.source ?? "default"]),
  );
}

function addSources(
  state: ParseState,
  sources: Sources | undefined,
  setup: Setup | undefined,
): void {
  const layers = [environmentLayer(sources?.env), ...(setup?.answers ? [setup.answers] : [])];
  addLayers(
    state,
    sources?.config ? [...layers, ...configLayers(state, sources, layers, setup)] : layers,
  );
}

/** A config may ask for the line so far. Its faults are dropped here, and found again later. */
function configLayers(
  state: ParseState,
  { config, env }: Sources,
  above: readonly SourceLayer[],
  setup: Setup | undefined,
): SourceLayer[] {
  const { scan, values, errors } = state;
  let request: ConfigContext | undefined;
  const lineSoFar = (): ConfigContext => {
    const trial = { scan, values: [...values], errors: new ErrorList<ParseError>() };
    addLayers(trial, above);
    return {
      command: scan.command,
      flags: flagsOf(trial),
      origins: originsOf(trial),
      errors,
      variable: (name) => variableIn(env, name),
      mayWait: !setup?.isCompleting,
      searched: (state.searched = []),
    };
  };
  return openConfig(config, scan.command, () => (request ??= lineSoFar()));
}

function addLayers({ scan, values }: ParseState, layers: readonly SourceLayer[]): void {
  for (const flag of flagTableOf(scan.command).flags)
    values[flag.index] = settingFrom(flag, values[flag.index], layers);
}

function flagsOf({ scan, values, errors }: ParseState): Record<string, unknown> {
  const { flags, template } = flagTableOf(scan.command);
  const result = { ...template };
  for (const flag of flags) {
    const resolved = values[flag.index];
    result[flag.key] = resolved ? finalValue(flag, resolved, errors) : absentValue(flag, errors);
  }
  return result;
}

function absentValue(flag: Flag, errors: ErrorList<ParseError>): unknown {
  if (flag.options.required) errors.add({ kind: "required", flag });
  return flag.defaultValue && made(flag.defaultValue, { source: "default", flag }, errors);
}
