import { didYouMean } from "../command/options/advice";
import { refuse } from "../command/options/check-options";
import { declaredIn, rootOf, subtreeOf } from "../command/compile/tree";
import { READ_CONFIG, type ConfigRequest, type Layer } from "../command/resolve/config-reader";
import { ownValue } from "../runtime/elements";
import { escapeInvisible, shorten, show } from "../text/visible-text";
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
    [READ_CONFIG]: (request: ConfigRequest) => layersFor(options, request, streams),
  });
}

function layersFor(
  options: ConfigFilesOptions,
  request: ConfigRequest,
  streams: Map<string, Uint8Array>,
): Layer[] {
  const { name, flag, search } = options;
  const { searched, faults } = request;
  const fail = (
    code: "unreadable-config" | "invalid-config",
    path: string,
    reason: string,
  ): Layer[] => {
    const message = escapeInvisible(`${shorten(path, 1000)}: ${reason}`);
    faults.add({ kind: "file", issue: { code, message, source: "config" } });
    return [];
  };
  /** Undefined for a file that need not exist, and does not. */
  const open = ({ path, member }: Found, mustExist: boolean): Layer[] | undefined => {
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
  const firstOf = (paths: readonly string[]): Layer[] | undefined =>
    paths.reduce<Layer[] | undefined>(
      (layers, path) => layers ?? open({ path: expandHome(path) }, false),
      undefined,
    );
  const theOne = ([found, rival]: readonly Found[]): Layer[] => {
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
function pathsFrom(key: string, { level, flags, origins }: ConfigRequest): string[] | "none" {
  const keys = Object.hasOwn(flags, key)
    ? [key]
    : declaredIn(subtreeOf(rootOf(level))).map((flag) => flag.key);
  if (!keys.includes(key))
    refuse("configFiles", `there is no flag ${show(key)}${didYouMean(key, keys)}`);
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
        : refuse("configFiles", `the flag ${show(key)} must give a path, or a list of paths`),
    );
}
