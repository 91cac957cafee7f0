import { bind, type Binding } from "../../runtime/bind";
import { Report } from "../../runtime/issue";
import type { Sources } from "../define/definition";
import type { Flag } from "../define/flag";
import { tableOf } from "../define/flag-table";
import { openConfig } from "./config";
import type { Config, ConfigRequest } from "./config-reader";
import { badLength, badValue, missingFlag, type Origin } from "./flag-issues";
import { recordOf } from "./flag-values";
import { checkGroups } from "./groups";
import { checkShadowed, placeInRest } from "./positional-issues";
import type { Scan } from "./scan";
import { convertSupplied, fromEnvironment, type Supplied } from "./sources";

type Values = unknown[] | Record<string, unknown>;

export interface Line {
  readonly command: string;
  readonly flags: Record<string, unknown>;
  readonly args: Values;
  readonly rest?: Values;
}

export type Origins = Map<string, Origin["source"]>;

/**
 * Completes a scan from the other sources and binds its words. Faults go to the scan's report,
 * and the source of each flag to `origins`.
 */
export function resolve(scan: Scan, sources: Sources | undefined, origins?: Origins): Line {
  const { level, report } = scan;
  const { shadowed, groups } = tableOf(level);
  const env = sources?.env;
  const config = sources?.config && openConfig(sources.config, level, () => lineSoFar(scan, env));
  const outranked =
    groups.length > 0 ? checkGroups(scan, (flag) => lookUp(flag, env, config)) : undefined;
  const flags = flagsOf(scan, env, config, outranked, report, origins);
  if (shadowed.length > 0) checkShadowed(scan);
  const line = { command: level.path, flags, args: bind(level.args, scan) };
  return level.rest ? { ...line, rest: bind(level.rest, restOf(scan)) } : line;
}

/** The words after `--`. */
function restOf({ argv, flagsEnd, report }: Scan): Binding {
  const start = flagsEnd === undefined ? argv.length : flagsEnd + 1;
  return { words: argv.slice(start), report, relocate: (issue) => placeInRest(start, issue) };
}

/** Its faults are dropped here, and found again when the line is completed. */
function lineSoFar(scan: Scan, env: Sources["env"]): ConfigRequest {
  const origins: Origins = new Map();
  const flags = flagsOf(scan, env, undefined, undefined, new Report(), origins);
  return { level: scan.level, flags, origins: Object.fromEntries(origins), report: scan.report };
}

function lookUp(flag: Flag, env: Sources["env"], config: Config | undefined): Supplied | undefined {
  return (
    (flag.env === undefined ? undefined : fromEnvironment(flag, flag.env, env)) ?? config?.(flag)
  );
}

function flagsOf(
  { level, places, values }: Scan,
  env: Sources["env"],
  config: Config | undefined,
  outranked: ReadonlySet<Flag> | undefined,
  report: Report,
  origins: Origins | undefined,
): Record<string, unknown> {
  const { flags, template } = tableOf(level);
  const result = { ...template };
  for (const flag of flags) {
    const index = places[flag.index];
    if (index !== undefined) {
      const value = values[flag.index];
      result[flag.key] = Array.isArray(value) ? fromList(flag, value, index, report) : value;
      origins?.set(flag.key, "argv");
      continue;
    }
    const supplied = outranked?.has(flag) ? undefined : lookUp(flag, env, config);
    result[flag.key] = supplied
      ? convertSupplied(flag, supplied, report)
      : absentValue(flag, report);
    origins?.set(flag.key, supplied?.source ?? "default");
  }
  return result;
}

function fromList(flag: Flag, list: unknown[], index: number, report: Report): unknown {
  if (flag.options.keyed) return recordOf(list);
  const { slice, min, max } = flag.slot;
  if (slice && (list.length < min || list.length > max)) {
    badLength(report, flag, list.length, { source: "argv", index });
  }
  return list;
}

function absentValue(flag: Flag, report: Report): unknown {
  if (flag.options.required) missingFlag(report, flag);
  try {
    return flag.fallback?.make();
  } catch (cause) {
    badValue(report, flag, flag.fallback?.texts().join(" "), { source: "default" }, cause);
    return undefined;
  }
}
