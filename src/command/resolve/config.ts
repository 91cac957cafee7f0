import { ownValue } from "../../runtime/elements";
import type { Flag } from "../compile/flag";
import { tableOf } from "../compile/flag-table";
import type { Level } from "../compile/command-node";
import { kebabCase } from "../compile/names";
import {
  READ_CONFIG,
  type ConfigReader,
  type ConfigRequest,
  type Layer,
  type Supplied,
} from "./config-reader";

function isReader(config: object): config is ConfigReader {
  return READ_CONFIG in config;
}

/** The layers of a config, the highest first. `request` is not called for a plain object. */
export function openConfig(given: unknown, level: Level, request: () => ConfigRequest): Layer[] {
  if (typeof given === "function") {
    const config: unknown = Reflect.apply(given, undefined, [
      { command: level.path, flags: request().flags },
    ]);
    if (config instanceof Promise || !["object", "function", "undefined"].includes(typeof config)) {
      throw new TypeError("a config function returns a config or undefined, and not a promise");
    }
    return openConfig(config, level, request);
  }
  if (typeof given !== "object" || given === null) return [];
  if (Array.isArray(given)) return given.flatMap((each) => openConfig(each, level, request));
  return isReader(given) ? given[READ_CONFIG](request()) : [(flag) => lookUp(given, flag, level)];
}

/** `maxRetries` is also found as `max-retries` or `max_retries`, unless that is another flag's key. */
function lookUp(config: object, flag: Flag, level: Level): Supplied | undefined {
  const kebab = kebabCase(flag.key).replaceAll("_", "-");
  for (const key of [flag.key, kebab, kebab.replaceAll("-", "_")]) {
    const given = ownValue(config, key);
    if (given === undefined || given === null) continue;
    if (key === flag.key || !tableOf(level).byKey.has(key)) return { source: "config", given, key };
  }
  return undefined;
}
