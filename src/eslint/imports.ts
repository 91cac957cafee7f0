import { getPropertyName, getStringIfConstant } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { definitionOf, follow, isNode, unwrap } from "./constants";

/**
 * What an expression was imported as: `argform` for the module, `argform#parse` for an export.
 * Covers named, renamed, namespace, dynamic and `require` forms.
 */
export function importedAs(source: SourceCode, start: Node, depth = 0): string | undefined {
  const node = follow(source, start);
  if (depth > 4) return undefined;
  switch (node.type) {
    case "Identifier": {
      const definition = definitionOf(source, node);
      return definition && boundBy(source, definition, depth);
    }
    case "MemberExpression":
      return member(importedAs(source, node.object, depth + 1), getPropertyName(node));
    case "AwaitExpression": {
      const awaited = unwrap(node.argument);
      return awaited.type === "ImportExpression" ? moduleName(awaited.source) : undefined;
    }
    case "CallExpression": {
      const requires = node.callee.type === "Identifier" && node.callee.name === "require";
      return requires ? moduleName(node.arguments[0]) : undefined;
    }
    default:
      return undefined;
  }
}

function boundBy(
  source: SourceCode,
  definition: Scope.Definition,
  depth: number,
): string | undefined {
  if (definition.type === "ImportBinding") {
    const { node, parent } = definition;
    // TypeScript's `import argform = require("argform")` has no declaration around it.
    const reference: unknown = Reflect.get(node, "moduleReference");
    if (isNode(reference)) return moduleName(unwrap(reference));
    if (node.type !== "ImportSpecifier") return moduleName(parent.source);
    const { imported } = node;
    return member(
      moduleName(parent.source),
      "name" in imported ? imported.name : String(imported.value),
    );
  }
  if (definition.type !== "Variable") return undefined;
  const { id, init } = definition.node;
  if (id.type !== "ObjectPattern" || !init) return undefined;
  const property = id.properties.find(
    (each) => each.type === "Property" && each.value === definition.name,
  );
  return property?.type === "Property"
    ? member(importedAs(source, init, depth + 1), getPropertyName(property))
    : undefined;
}

function moduleName(node: Node | undefined): string | undefined {
  return (node && getStringIfConstant(node)) ?? undefined;
}

function member(owner: string | undefined, name: string | null | undefined): string | undefined {
  return owner && name ? `${owner}#${name}` : undefined;
}
