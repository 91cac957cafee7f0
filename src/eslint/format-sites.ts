import { getStaticValue } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { CallExpression, Node } from "estree";
import type { TypeLookup } from "../runtime/slot";
import { builtins } from "../types/builtins";
import { extras } from "../types/extras";
import { follow, propertiesOf, type Properties } from "./constants";
import { importedAs } from "./imports";

/** A place in the source whose text is used as a format. */
export interface FormatSite {
  readonly node: Node;
  readonly format: string;
  readonly isFlagType: boolean;
  /** Undefined when the call passes a registry that cannot be known. */
  readonly types: TypeLookup | undefined;
}

type Use = readonly [node: Node | undefined, isFlagType: boolean];

/** `configured` stands in for a registry that cannot be seen. */
export function formatSites(
  source: SourceCode,
  call: CallExpression,
  configured: TypeLookup | undefined,
): FormatSite[] {
  const callee = importedAs(source, call.callee);
  const [first, second, third] = call.arguments;
  const sites = (options: Properties, uses: readonly Use[]): FormatSite[] => {
    const spread = call.arguments.some(({ type }) => type === "SpreadElement");
    const types = (spread ? undefined : registryIn(source, options)) ?? configured;
    return uses.flatMap(([given, isFlagType]) => {
      const node = given && follow(source, given);
      const format: unknown = node && getStaticValue(node, source.getScope(node))?.value;
      return node && typeof format === "string" ? { node, format, isFlagType, types } : [];
    });
  };
  if (callee === "argform#parse") return sites(propertiesOf(source, third), [[first, false]]);
  if (callee === "argform#compile") return sites(propertiesOf(source, second), [[first, false]]);
  if (callee === "argform#defineFlags")
    return sites(propertiesOf(source, second), usesInFlags(source, first));
  if (callee !== "argform#command" && callee !== "argform#subcommand") return [];
  const options = callee === "argform#command" ? first : second;
  return sites(propertiesOf(source, options), usesInCommand(source, first, new Set()));
}

function registryIn(source: SourceCode, options: Properties): TypeLookup | undefined {
  const node = options.known.get("types");
  if (!node) return options.complete ? builtins : undefined;
  const origin = importedAs(source, node);
  if (origin === "argform#builtins") return builtins;
  return origin === "argform/extras#extras" ? extras : undefined;
}

function usesInFlags(source: SourceCode, node: Node | undefined): Use[] {
  const flags = [...propertiesOf(source, node).known.values()];
  return flags.map((flag) => [propertiesOf(source, flag).known.get("type") ?? flag, true]);
}

function usesInCommand(source: SourceCode, node: Node | undefined, seen: Set<Node>): Use[] {
  if (!node || seen.has(node)) return [];
  seen.add(node);
  const { known } = propertiesOf(source, node);
  const commands = [...propertiesOf(source, known.get("commands")).known.values()];
  return [
    [known.get("args"), false],
    [known.get("rest"), false],
    ...usesInFlags(source, known.get("flags")),
    ...commands.flatMap((child) => usesInCommand(source, child, seen)),
  ];
}
