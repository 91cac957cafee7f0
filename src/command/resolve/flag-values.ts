import { ErrorList } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { Origin } from "../scan/occurrence";
import type { SourceLayer } from "./config-reader";
import { finalValue, type ParseState } from "./fold";
import { presetValue } from "./occurrence-value";
import type { ParseError } from "./parse-error";
import { resolveFromLayers } from "./sources";

/** Fills in `state.values` from the sources besides argv. `layers` has the highest priority first. */
export function applyLayers(
  { scan, values, env }: ParseState,
  layers: readonly SourceLayer[],
): void {
  for (const flag of flagTableOf(scan.command).flags) {
    values[flag.index] = resolveFromLayers(flag, values[flag.index], layers, env);
  }
}

/** A copy of `state` with `layers` applied, and with an error list of its own. */
export function previewWithLayers(state: ParseState, layers: readonly SourceLayer[]): ParseState {
  const errors = new ErrorList<ParseError>();
  const preview = { ...state, values: [...state.values], errors };
  applyLayers(preview, layers);
  return preview;
}

/** Builds the result's `flags`, with defaults. Adds an error for each required flag that is absent. */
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
