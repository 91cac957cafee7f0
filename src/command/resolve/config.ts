// Handles the `config` option of `parse` and `run`. The option can be a plain object such as
// `{ port: 80 }`, a `ConfigReader` that loads files, a function or promise that gives a config, or
// a list of configs. Every form becomes a list of layers. A layer is a function that looks up a
// flag's value in one object or one file.

import { ownValue } from "../../runtime/elements";
import type { CommandNode } from "../compile/command-node";
import { configKeysOf } from "../compile/config-keys";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { kebabCase } from "../compile/names";
import {
  READ_CONFIG,
  type ConfigContext,
  type ConfigReader,
  type SourceLayer,
  type NonArgvValue,
} from "./config-reader";

/**
 * The result of `openConfig`: the layers, or a promise of them if part of the config is async. If
 * two layers have a value for the same flag, the earlier one wins.
 */
export type OpenedLayers = SourceLayer[] | Promise<SourceLayer[]>;

/**
 * Turns the `config` option, in any of its forms, into layers.
 *
 * A config function or a `ConfigReader` may depend on flags, as with `--config path`. `getContext`
 * supplies the flags' values so far. Computing them takes time, so `getContext` is not called for a
 * plain object.
 */
export function openConfig(
  config: unknown,
  command: CommandNode,
  getContext: () => ConfigContext,
): OpenedLayers {
  const open = (part: unknown): OpenedLayers => openConfig(part, command, getContext);
  if (typeof config === "function") {
    const resultSoFar = { command: command.path, flags: getContext().flags };
    return open(checkedConfig(Reflect.apply(config, undefined, [resultSoFar])));
  }
  if (typeof config !== "object" || config === null) return [];
  if (isPromiseLike(config)) {
    return Promise.resolve(config).then((value) => open(checkedConfig(defaultExport(value))));
  }
  if (Array.isArray(config)) return concatenate(config.map(open));
  if (isReader(config)) return config[READ_CONFIG](getContext());
  return [(flag) => lookUp(config, flag, command)];
}

/**
 * Keeps a config promise from terminating the process with an unhandled rejection if it rejects
 * early, before any code awaits it. The promise may never be awaited: `--help` does not read the
 * config. Code that does await the promise still gets the error.
 */
export function ignoreEarlyRejection(config: unknown): void {
  if (Array.isArray(config)) config.forEach(ignoreEarlyRejection);
  else if (isPromiseLike(config)) config.then(undefined, () => undefined);
}

/**
 * Whether `value` has a `then` method. Unlike `instanceof Promise`, this test also recognizes
 * promises from libraries and from `node:vm` contexts.
 */
function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof Reflect.get(Object(value), "then") === "function";
}

function isReader(config: object): config is ConfigReader {
  return READ_CONFIG in config;
}

function checkedConfig(config: unknown): unknown {
  if (["object", "function", "undefined"].includes(typeof config)) return config;
  throw new TypeError(`a config function returns a config or undefined; got ${typeof config}`);
}

/** With `config: import("./settings.js")`, the settings are the module's default export. */
function defaultExport(value: unknown): unknown {
  const isModule = Reflect.get(Object(value), Symbol.toStringTag) === "Module";
  return (isModule ? Reflect.get(Object(value), "default") : undefined) ?? value;
}

/** Joins the layers of a list of configs. The result is a promise only if one of them is. */
function concatenate(parts: readonly OpenedLayers[]): OpenedLayers {
  if (parts.every((part) => Array.isArray(part))) return parts.flat();
  return Promise.all(parts.map((part) => Promise.resolve(part))).then((all) => all.flat());
}

/**
 * Finds a flag's value in a plain object. It looks under the flag's key in the definition, such as
 * `maxRetries`, and then under the old names in the flag's `formerly` option.
 */
function lookUp(config: object, flag: Flag, command: CommandNode): NonArgvValue | undefined {
  const find = (keys: readonly string[]): NonArgvValue | undefined => {
    for (const key of keys) {
      const given = ownValue(config, key);
      if (given === undefined || given === null) continue;
      const belongsToOtherFlag = key !== flag.key && flagTableOf(command).byKey.has(key);
      if (!belongsToOtherFlag) return { source: "config", given, key };
    }
    return undefined;
  };
  const current = find(keyStyles(flag.key));
  if (current || !flag.options.formerly) return current;
  const oldKeys = configKeysOf(flag).filter(({ isFormer, isNegation }) => isFormer && !isNegation);
  const former = find(oldKeys.flatMap(({ name }) => [camelCase(name), ...keyStyles(name)]));
  return former && { ...former, formerName: former.key };
}

/** `maxRetries` may also be written `max-retries` or `max_retries`. */
function keyStyles(key: string): string[] {
  const kebab = kebabCase(key).replaceAll("_", "-");
  return [key, kebab, kebab.replaceAll("-", "_")];
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_match, letter: string) => letter.toUpperCase());
}
