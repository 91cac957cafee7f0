import { ownValue } from "../../runtime/elements";
import type { Flag } from "../define/flag";
import { tableOf } from "../define/flag-table";
import type { Level } from "../define/level";
import { kebabCase } from "../define/names";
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

/** `request` is called at most once, and not for a plain object. */
export function openConfig(
  given: unknown,
  level: Level,
  request: () => ConfigRequest,
): Layer | undefined {
  const asked = typeof given === "function" ? request() : undefined;
  const config: unknown =
    typeof given === "function"
      ? Reflect.apply(given, undefined, [{ command: level.path, flags: asked?.flags }])
      : given;
  if (config === undefined || config === null) return undefined;
  if (typeof config !== "object" || config instanceof Promise) {
    if (!asked) return undefined;
    throw new TypeError("a config function returns an object or undefined, and not a promise");
  }
  if (isReader(config)) return config[READ_CONFIG](asked ?? request());
  return (flag) => lookUp(config, flag, level);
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
