// Finds the formats in a linted file. A format is a string that declares arguments, such as the
// "host:s port:ui16" in `parse("host:s port:ui16")` or in `command({ args: "host:s port:ui16" })`.
//
// Whether a format is valid depends on its registry, which is the set of argument types that the
// program passes as the `types` option. For example, the type `dur` is in the registry `extras`,
// but not in the default registry `builtins`. So this file also works out each format's registry.

import { getStaticValue } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { CallExpression, Node } from "estree";
import type { TypeLookup } from "../runtime/slot";
import { builtins } from "../types/builtins";
import { extras } from "../types/extras";
import { followConstants, readProperties } from "./constants";
import { findOriginalImport } from "./imports";

/** The registry that a format is compiled with, or undefined if the linter cannot tell. */
type KnownTypes = TypeLookup | undefined;

/** A string in the linted file that argform will compile as a format. */
export interface FormatSite {
  /** The expression that holds the text. For a named constant, this is its initializer. */
  readonly node: Node;
  readonly format: string;
  /**
   * True if the format is the type of a flag. Such a format must declare exactly one value: `"i"`
   * (an integer) is valid, but `"i s"` (an integer and a string) is not.
   */
  readonly isFlagType: boolean;
  readonly types: KnownTypes;
}

/** The settings that a command passes on to its subcommands. */
interface Inherited {
  readonly types: KnownTypes;
  /**
   * True for a command made by `defineCommand` (from `argform/app`) and for its subcommands. Each
   * of these may choose its own registry with a `types` property. If false, the whole tree of
   * commands shares one registry.
   */
  readonly isApp: boolean;
}

/**
 * Finds the formats that a file passes to argform. `calls` is every call in the file.
 *
 * `configuredTypes` is the registry from the ESLint settings. It is used when the source does not
 * show which registry applies, as when `types` is imported from another file of the program.
 */
export function findFormatSites(
  source: SourceCode,
  calls: readonly CallExpression[],
  configuredTypes: KnownTypes,
): FormatSite[] {
  /**
   * The `defineCommand` calls whose result this file uses, either inside another command or as the
   * argument of `main()` or `command()`. Such a call is linted as part of the code that uses it,
   * and not a second time on its own.
   */
  const nestedCalls = new Set<Node>();

  function sitesInCall(call: CallExpression): FormatSite[] {
    const [first, second, third] = call.arguments;
    const hasSpread = call.arguments.some(({ type }) => type === "SpreadElement");
    const passedTypes = (options: Node | undefined): KnownTypes =>
      hasSpread ? configuredTypes : readTypes(options, builtins);
    const sitesInTree = (types: KnownTypes, isApp: boolean): FormatSite[] =>
      sitesInCommand(first, { types, isApp }, new Set());

    switch (findOriginalImport(source, call.callee)) {
      case "argform#parse":
        return siteAt(first, passedTypes(third), false);
      case "argform#compile":
        return siteAt(first, passedTypes(second), false);
      case "argform#defineFlags":
      case "argform/app#defineFlags":
        return sitesInFlags(first, passedTypes(second));
      case "argform#subcommand":
        return sitesInTree(passedTypes(second), false);
      case "argform#command":
        return sitesInTree(asDefineCommand(first) ? builtins : passedTypes(first), false);
      case "argform/app#main":
        return sitesInTree(builtins, true);
      case "argform/app#defineCommand":
        // This command may inherit a registry from a parent in another file. The linter cannot see
        // that parent, so it uses the registry from the ESLint settings if there is one.
        return sitesInTree(configuredTypes ?? builtins, true);
      default:
        return [];
    }
  }

  /** Collects the formats of a command and its subcommands. `visited` guards against cycles. */
  function sitesInCommand(
    node: Node | undefined,
    inherited: Inherited,
    visited: Set<Node>,
  ): FormatSite[] {
    if (!node || visited.has(node)) return [];
    visited.add(node);
    const call = asDefineCommand(node);
    if (call) {
      nestedCalls.add(call);
      return sitesInCommand(call.arguments[0], { ...inherited, isApp: true }, visited);
    }

    const spreads = spreadCommands(node);
    const isApp = inherited.isApp || spreads.length > 0;
    const types = isApp ? readTypes(node, inherited.types) : inherited.types;
    const { known } = readProperties(source, node);
    const children = [...readProperties(source, known.get("commands")).known.values()];
    // In `{ ...deploy, types: extras }`, the formats of `deploy` fall back on `extras`. If the
    // object has no `types`, they fall back on the parent's registry.
    const spreadTypes = known.has("types") ? types : inherited.types;
    return [
      ...siteAt(known.get("args"), types, false),
      ...siteAt(known.get("rest"), types, false),
      ...sitesInFlags(known.get("flags"), types),
      ...children.flatMap((child) => sitesInCommand(child, { types, isApp }, visited)),
      ...spreads.flatMap((spread) =>
        sitesInCommand(spread, { types: spreadTypes, isApp }, visited),
      ),
    ];
  }

  /** A flag is either a format, as in `port: "ui16"`, or an object whose `type` is a format. */
  function sitesInFlags(flags: Node | undefined, types: KnownTypes): FormatSite[] {
    return [...readProperties(source, flags).known.values()].flatMap((flag) =>
      siteAt(readProperties(source, flag).known.get("type") ?? flag, types, true),
    );
  }

  /** Returns one site if `expression` is a constant string, and otherwise an empty list. */
  function siteAt(
    expression: Node | undefined,
    types: KnownTypes,
    isFlagType: boolean,
  ): FormatSite[] {
    if (!expression) return [];
    const node = followConstants(source, expression);
    const format: unknown = getStaticValue(node, source.getScope(node))?.value;
    return typeof format === "string" ? [{ node, format, isFlagType, types }] : [];
  }

  /**
   * Returns the registry that the `types` property of `options` refers to. Returns `fallback` if
   * the object certainly has no such property, and `configuredTypes` if the linter cannot tell.
   */
  function readTypes(options: Node | undefined, fallback: KnownTypes): KnownTypes {
    const { known, isComplete } = readProperties(source, options);
    const registry = known.get("types");
    if (!registry) return isComplete ? fallback : configuredTypes;
    const origin = findOriginalImport(source, registry);
    if (origin === "argform#builtins") return builtins;
    return origin === "argform/extras#extras" ? extras : configuredTypes;
  }

  /** Returns the `defineCommand` call that `expression` refers to, if it refers to one. */
  function asDefineCommand(expression: Node | undefined): CallExpression | undefined {
    const node = expression && followConstants(source, expression);
    if (node?.type !== "CallExpression") return undefined;
    return findOriginalImport(source, node.callee) === "argform/app#defineCommand"
      ? node
      : undefined;
  }

  /**
   * Finds the commands that are spread into an object. For `{ ...deploy, hidden: true }`, it
   * returns `deploy` if that was made by `defineCommand`.
   */
  function spreadCommands(expression: Node): Node[] {
    const node = followConstants(source, expression);
    if (node.type !== "ObjectExpression") return [];
    return node.properties.flatMap((property) =>
      property.type === "SpreadElement" && asDefineCommand(property.argument)
        ? [property.argument]
        : [],
    );
  }

  // A subcommand may use its parent's `types`, so linting it on its own could report false errors.
  // `nestedCalls` lists such subcommands, but is complete only after every call has been visited.
  // So visit all calls first, and then drop the results of the calls in `nestedCalls`.
  const results = calls.map((call) => ({ call, sites: sitesInCall(call) }));
  return results.flatMap(({ call, sites }) => (nestedCalls.has(call) ? [] : sites));
}
