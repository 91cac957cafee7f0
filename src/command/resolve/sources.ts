import { ownValue } from "../../runtime/elements";
import { processVariable } from "../../runtime/host";
import { Faults } from "../../runtime/issue";
import type { Sources } from "../define/definition";
import type { Flag } from "../define/flag";
import type { Use } from "../scan/use";
import type { Layer, Supplied } from "./config-reader";
import type { Fault } from "./fault";
import { finalValue, fold, type Setting } from "./fold";
import { Entry } from "./use-value";

/** An empty variable is absent for a type that refuses empty text. */
export function environmentLayer(env: Sources["env"]): Layer {
  return (flag) => {
    if (flag.env === undefined) return undefined;
    const given = env ? ownValue(env, flag.env) : processVariable(flag.env);
    if (given === undefined) return undefined;
    const supplied = { source: "env", given } as const;
    if (given !== "") return supplied;
    const trial = new Faults<Fault>();
    finalValue(flag, fold(undefined, useOf(flag, supplied), trial), trial);
    return trial.count > 0 ? undefined : supplied;
  };
}

/** What the highest layer that has the flag says. */
export function settingFrom(flag: Flag, layers: readonly Layer[]): Setting | undefined {
  for (let order = 0; order < layers.length; order++) {
    const supplied = layers[order]?.(flag);
    if (!supplied) continue;
    const faults = new Faults<Fault>();
    return { ...fold(undefined, useOf(flag, supplied), faults), rank: order + 1, faults };
  }
  return undefined;
}

function useOf(flag: Flag, { given, ...origin }: Supplied): Use {
  // In a config, `true` is the flag with no value.
  if (given === true && flag.bare) return { ...origin, flag, form: "alone", words: [] };
  return { ...origin, flag, form: "elements", words: elementsIn(flag, given) };
}

function elementsIn({ options, shape }: Flag, given: unknown): readonly unknown[] {
  if (shape.gives === "value") return [given];
  if (Array.isArray(given)) return Array.from<unknown>(given);
  if (shape.gives === "record" && typeof given === "object" && given !== null) {
    return Object.entries(given).map(([key, value]) => new Entry(key, value));
  }
  if (typeof given !== "string") return [given];
  if (options.separator !== undefined) return given === "" ? [] : given.split(options.separator);
  return shape.least > 1 ? (given.match(/\S+/g) ?? []) : [given];
}
