import { didYouMean } from "../command/options/advice";
import { throwTypeError } from "../command/options/check-options";
import { flagsDeclaredIn, rootOf, selfAndDescendants } from "../command/compile/tree";
import {
  READ_CONFIG,
  type ConfigContext,
  type SourceLayer,
} from "../command/resolve/config-reader";
import { ownValue } from "../runtime/elements";
import { escapeInvisible, shorten, quoteText } from "../text/visible-text";
import { layerOf } from "./layer";
import { checkConfigOptions, type ConfigFilesOptions } from "./options";
import { expandHome } from "./path-types";
import { isStream, readBytes } from "./read-bytes";
import { projectFiles, userFiles, type Found } from "./search";
import { isAbsent, reasonFor } from "./system-errors";

/** A `config` that reads JSON, YAML and TOML files. Each fault of a file is an issue. */
export function configFiles(options: ConfigFilesOptions): () => object {
  checkConfigOptions(options);
  /** A pipe can be read only once, but a line may be read again. */
  const streams = new Map<string, Uint8Array>();
  return () => ({
    [READ_CONFIG]: (request: ConfigContext) => layersFor(options, request, streams),
  });
}

function layersFor(
  options: ConfigFilesOptions,
  request: ConfigContext,
  streams: Map<string, Uint8Array>,
): SourceLayer[] {
  const { name, flag, search } = options;
  const { searched, errors } = request;
  const fail = (
    code: "unreadable-config" | "invalid-config",
    path: string,
    reason: string,
  ): SourceLayer[] => {
    const message = escapeInvisible(`${shorten(path, 1000)}: ${reason}`);
    errors.add({ kind: "file", issue: { code, message, source: "config" } });
    return [];
  };
  /** Undefined for a file that need not exist, and does not. */
  const open = ({ path, member }: Found, mustExist: boolean): SourceLayer[] | undefined => {
    const isPiped = isStream(path);
    if (isPiped && !request.mayWait) return [];
    let bytes: Uint8Array;
    try {
      bytes = streams.get(path) ?? readBytes(path);
    } catch (error) {
      if (mustExist || !isAbsent(error))
        return fail("unreadable-config", path, `cannot read this config file: ${reasonFor(error)}`);
      searched.push({ path, outcome: "not found" });
      return undefined;
    }
    if (isPiped) streams.set(path, bytes);
    searched.push({ path, outcome: "read" });
    return [layerOf({ path, member, bytes, isPiped }, options, request)];
  };
  const firstOf = (paths: readonly string[]): SourceLayer[] | undefined =>
    paths.reduce<SourceLayer[] | undefined>(
      (layers, path) => layers ?? open({ path: expandHome(path) }, false),
      undefined,
    );
  const theOne = ([found, rival]: readonly Found[]): SourceLayer[] => {
    if (found && rival)
      return fail("invalid-config", found.path, `there is also ${rival.path}; keep one of the two`);
    return (found && open(found, true)) ?? [];
  };

  const named = flag === undefined ? [] : pathsFrom(flag, request);
  if (named === "none") return [];
  if (flag !== undefined && request.origins[flag] !== "default" && named.length > 0) {
    return named.flatMap((path) => open({ path: expandHome(path) }, true) ?? []);
  }
  const usual = named.flatMap((path) => firstOf([path]) ?? []);
  if (name === undefined) return usual.length > 0 ? usual : (firstOf(search ?? []) ?? []);
  return [
    ...(usual.length > 0 ? usual : theOne(projectFiles(name, search, request))),
    ...theOne(userFiles(name, request)),
  ];
}

/** The paths that a flag gives, the last first. A flag that is absent, bare or null gives no path. */
function pathsFrom(key: string, { command, flags, origins }: ConfigContext): string[] | "none" {
  const keys = Object.hasOwn(flags, key)
    ? [key]
    : flagsDeclaredIn(selfAndDescendants(rootOf(command))).map((flag) => flag.key);
  if (!keys.includes(key))
    throwTypeError("configFiles", `there is no flag ${quoteText(key)}${didYouMean(key, keys)}`);
  const value = ownValue(flags, key);
  const isGiven = (ownValue(origins, key) ?? "default") !== "default";
  // A value that is given and undefined is one that its type has refused.
  if (
    value === false ||
    (isGiven && (value === undefined || (Array.isArray(value) && value.length === 0)))
  )
    return "none";
  const paths: unknown[] = (value ?? true) === true ? [] : [value].flat();
  return paths
    .reverse()
    .flatMap((path) =>
      typeof path === "string"
        ? path || []
        : throwTypeError(
            "configFiles",
            `the flag ${quoteText(key)} must give a path, or a list of paths`,
          ),
    );
}
