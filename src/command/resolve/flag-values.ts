// Works out the final value of every flag. A value from argv has the highest priority. Next come
// the layers, each of which looks up values in one other source, such as the environment or a
// config file. A flag that is set nowhere gets its default.

import { ErrorList } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { Origin } from "../scan/occurrence";
import type { SourceLayer } from "./config-reader";
import { finalValue, type ParseState } from "./fold";
import { presetValue } from "./occurrence-value";
import type { ParseError } from "./parse-error";
import { resolveFromLayers } from "./sources";

/** Adds the values from `layers` to `state.values`. The first layer has the highest priority. */
export function applyLayers(
  { scan, values, env }: ParseState,
  layers: readonly SourceLayer[],
): void {
  for (const flag of flagTableOf(scan.command).flags) {
    values[flag.index] = resolveFromLayers(flag, values[flag.index], layers, env);
  }
}

/**
 * Returns a copy of `state` with the values from `layers` added, and leaves `state` unchanged. The
 * copy has its own list of errors, which starts empty.
 */
export function previewWithLayers(state: ParseState, layers: readonly SourceLayer[]): ParseState {
  const errors = new ErrorList<ParseError>();
  const preview = { ...state, values: [...state.values], errors };
  applyLayers(preview, layers);
  return preview;
}

/**
 * Builds the `flags` object of the parse result, with defaults for the flags that were not set.
 * Adds an error to `state` for each required flag that is missing.
 */
export function buildFlags(state: ParseState): Record<string, unknown> {
  const { scan, values, errors } = state;
  const { flags, template } = flagTableOf(scan.command);
  const result = { ...template };
  for (const flag of flags) {
    const resolved = values[flag.index];
    result[flag.key] = resolved ? finalValue(flag, resolved, errors) : absentValue(flag, state);
  }
  return result;
}

function absentValue(flag: Flag, state: ParseState): unknown {
  if (flag.options.required) state.errors.add({ kind: "required", flag });
  return flag.defaultValue && presetValue(flag.defaultValue, { source: "default", flag }, state);
}

/** For each flag's key, the source of its value: `"argv"`, `"env"`, `"config"` or `"default"`. */
export function originsOf({ scan, values }: ParseState): Record<string, Origin["source"]> {
  const { flags } = flagTableOf(scan.command);
  return Object.fromEntries(
    flags.map(({ key, index }) => [key, values[index]?.last.source ?? "default"]),
  );
}
