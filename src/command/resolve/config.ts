import { ownValue } from "../../runtime/elements";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { kebabCase } from "../compile/names";
import {
  READ_CONFIG,
  type ConfigReader,
  type ConfigContext,
  type SourceLayer,
  type SuppliedValue,
} from "./config-reader";

function isReader(config: object): config is ConfigReader {
  return READ_CONFIG in config;
}

/** The layers of a config, the highest first. `request` is not called for a plain object. */
export function openConfig(
  given: unknown,
  command: CommandNode,
  request: () => ConfigContext,
): SourceLayer[] {
  if (typeof given === "function") {
    const config: unknown = Reflect.apply(given, undefined, [
      { command: command.path, flags: request().flags },
    ]);
    if (config instanceof Promise || !["object", "function", "undefined"].includes(typeof config)) {
      throw new TypeError("a config function returns a config or undefined, and not a promise");
    }
    return openConfig(config, command, request);
  }
  if (typeof given !== "object" || given === null) return [];
  if (Array.isArray(given)) return given.flatMap((each) => openConfig(each, command, request));
  return isReader(given) ? given[READ_CONFIG](request()) : [(flag) => lookUp(given, flag, command)];
}

/** `maxRetries` is also found as `max-retries` or `max_retries`, unless that is another flag's key. */
function lookUp(config: object, flag: Flag, command: CommandNode): SuppliedValue | undefined {
  const kebab = kebabCase(flag.key).replaceAll("_", "-");
  for (const key of [flag.key, kebab, kebab.replaceAll("-", "_")]) {
    const given = ownValue(config, key);
    if (given === undefined || given === null) continue;
    if (key === flag.key || !flagTableOf(command).byKey.has(key))
      return { source: "config", given, key };
  }
  return undefined;
}
