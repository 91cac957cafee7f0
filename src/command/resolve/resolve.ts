import { bind } from "../../runtime/bind";
import { Faults } from "../../runtime/issue";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { tableOf } from "../compile/flag-table";
import type { Origin } from "../scan/occurrence";
import { openConfig } from "./config";
import type { ConfigRequest, Layer } from "./config-reader";
import type { Fault } from "./parse-error";
import { finalValue, type Reading } from "./fold";
import { keepGroups } from "./groups";
import { environmentLayer, settingFrom, variableIn } from "./sources";
import { made } from "./occurrence-value";
import { usesInOrder, type LineUse } from "./uses";

type Values = unknown[] | Record<string, unknown>;

export interface Line {
  readonly command: string;
  readonly flags: Record<string, unknown>;
  readonly args: Values;
  rest?: Values;
  uses?: LineUse[];
}

/** What only some callers add to the sources. */
export interface Setup {
  /** A layer between the environment and the config. */
  readonly answers?: Layer;
  readonly isCompleting?: boolean;
}

/** Completes a reading from the other sources, and binds its words. Faults go to the reading. */
export function resolve(reading: Reading, sources: Sources | undefined, setup?: Setup): Line {
  const { scan, faults } = reading;
  const { level, words, argv, flagsEnd } = scan;
  const { groups, hasVariables } = tableOf(level);
  if (hasVariables || sources?.config || setup) addSources(reading, sources, setup);
  if (groups.size > 0) keepGroups(reading);
  const flags = flagsOf(reading);
  for (const origin of scan.shadowed) faults.add({ kind: "shadowed", flag: origin.flag, origin });
  const line: Line = { command: level.path, flags, args: bind(level.args, { words, faults }) };
  if (level.rest)
    line.rest = bind(level.rest, { words: argv.slice((flagsEnd ?? argv.length) + 1), faults });
  if (level.hasUses) line.uses = usesInOrder(scan);
  return line;
}

export function originsOf({ scan, settings }: Reading): Record<string, Origin["source"]> {
  const { flags } = tableOf(scan.level);
  return Object.fromEntries(
    flags.map(({ key, index }) => [key, settings[index]?.last.source ?? "default"]),
  );
}

function addSources(
  reading: Reading,
  sources: Sources | undefined,
  setup: Setup | undefined,
): void {
  const layers = [environmentLayer(sources?.env), ...(setup?.answers ? [setup.answers] : [])];
  addLayers(
    reading,
    sources?.config ? [...layers, ...configLayers(reading, sources, layers, setup)] : layers,
  );
}

/** A config may ask for the line so far. Its faults are dropped here, and found again later. */
function configLayers(
  reading: Reading,
  { config, env }: Sources,
  above: readonly Layer[],
  setup: Setup | undefined,
): Layer[] {
  const { scan, settings, faults } = reading;
  let request: ConfigRequest | undefined;
  const lineSoFar = (): ConfigRequest => {
    const trial = { scan, settings: [...settings], faults: new Faults<Fault>() };
    addLayers(trial, above);
    return {
      level: scan.level,
      flags: flagsOf(trial),
      origins: originsOf(trial),
      faults,
      variable: (name) => variableIn(env, name),
      mayWait: !setup?.isCompleting,
      searched: (reading.searched = []),
    };
  };
  return openConfig(config, scan.level, () => (request ??= lineSoFar()));
}

function addLayers({ scan, settings }: Reading, layers: readonly Layer[]): void {
  for (const flag of tableOf(scan.level).flags)
    settings[flag.index] = settingFrom(flag, settings[flag.index], layers);
}

function flagsOf({ scan, settings, faults }: Reading): Record<string, unknown> {
  const { flags, template } = tableOf(scan.level);
  const result = { ...template };
  for (const flag of flags) {
    const setting = settings[flag.index];
    result[flag.key] = setting ? finalValue(flag, setting, faults) : absentValue(flag, faults);
  }
  return result;
}

function absentValue(flag: Flag, faults: Faults<Fault>): unknown {
  if (flag.options.required) faults.add({ kind: "required", flag });
  return flag.fallback && made(flag.fallback, { source: "default", flag }, faults);
}
