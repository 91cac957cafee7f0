// Lets the lint rules recognize argform's functions under any local name. For example, after
// `import { parse as read } from "argform"`, the call `read(…)` is a call of argform's `parse`.

import { getPropertyName, getStringIfConstant } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { findDeclaration, followConstants, isNode, unwrap } from "./constants";

/**
 * Lookups stop at this depth, so that declarations that refer to each other cannot loop forever.
 */
const MAX_DEPTH = 4;

/**
 * Tells which import an expression refers to: `"argform"` for a whole module, or `"argform#parse"`
 * for one of its exports. Returns undefined for anything else. Named, renamed and namespace
 * imports, `require` and `await import()` are all recognized.
 */
export function findOriginalImport(source: SourceCode, start: Node, depth = 0): string | undefined {
  const node = followConstants(source, start);
  if (depth > MAX_DEPTH) return undefined;
  switch (node.type) {
    case "Identifier": {
      const declaration = findDeclaration(source, node);
      return declaration && importBehindDeclaration(source, declaration, depth);
    }
    case "MemberExpression":
      return exportName(findOriginalImport(source, node.object, depth + 1), getPropertyName(node));
    case "AwaitExpression": {
      const awaited = unwrap(node.argument);
      return awaited.type === "ImportExpression" ? moduleName(awaited.source) : undefined;
    }
    case "CallExpression": {
      const isRequire = node.callee.type === "Identifier" && node.callee.name === "require";
      return isRequire ? moduleName(node.arguments[0]) : undefined;
    }
    default:
      return undefined;
  }
}

/**
 * Does the work of `findOriginalImport` for a variable that comes from an `import` statement, or
 * from destructuring such as `const { parse } = require("argform")`.
 */
function importBehindDeclaration(
  source: SourceCode,
  declaration: Scope.Definition,
  depth: number,
): string | undefined {
  if (declaration.type === "ImportBinding") {
    const { node, parent } = declaration;
    // TypeScript's `import argform = require("argform")` keeps the module in `moduleReference`.
    const reference: unknown = Reflect.get(node, "moduleReference");
    if (isNode(reference)) return moduleName(unwrap(reference));
    if (node.type !== "ImportSpecifier") return moduleName(parent.source);
    const { imported } = node;
    return exportName(
      moduleName(parent.source),
      "name" in imported ? imported.name : String(imported.value),
    );
  }
  if (declaration.type !== "Variable") return undefined;
  const { id, init } = declaration.node;
  if (id.type !== "ObjectPattern" || !init) return undefined;
  const property = id.properties.find(
    (candidate) => candidate.type === "Property" && candidate.value === declaration.name,
  );
  return property?.type === "Property"
    ? exportName(findOriginalImport(source, init, depth + 1), getPropertyName(property))
    : undefined;
}

/** The module that an import or a `require` names, if the name is a constant. */
function moduleName(node: Node | undefined): string | undefined {
  return (node && getStringIfConstant(node)) ?? undefined;
}

/** Joins a module and one of its exports, as in `argform#parse`, if both are known. */
function exportName(
  owner: string | undefined,
  name: string | null | undefined,
): string | undefined {
  return owner && name ? `${owner}#${name}` : undefined;
}
