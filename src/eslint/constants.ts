// Works out what an expression in a linted file refers to, without running the file. The lint rules
// need this to find the string that is passed to argform's `parse` in code such as
// `const format = "host:s"; parse(format)`.

import { findVariable, getPropertyName } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Identifier, Node } from "estree";

/** Lookups stop at this depth, so that a cycle such as `const a = b, b = a` cannot loop forever. */
const MAX_DEPTH = 32;
/**
 * Looking inside a spread, such as `{ ...a }`, counts as this many levels of depth instead of one.
 * In a cycle such as `const a = { ...a, ...a }`, the work doubles at each level of spreads. With a
 * cost of 1, that could take billions of steps. With 8, `MAX_DEPTH` is reached in about 4 levels.
 */
const SPREAD_DEPTH = 8;
/** The standard functions that modify their first argument. */
const MUTATING_FUNCTIONS = /^(?:Object|Reflect)\.(?:assign|set|defineProperty|defineProperties)$/;

/**
 * Whether `value` is a node of the syntax tree. ESLint's types do not describe TypeScript syntax
 * such as `x as const`, so the children of such a node have to be checked at run time.
 */
export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

/** Removes the syntax that does not change a value: `as const`, `satisfies`, `!` and `?.`. */
export function unwrap(node: Node): Node {
  const isWrapper = node.type.startsWith("TS") || node.type === "ChainExpression";
  return isWrapper && "expression" in node && isNode(node.expression)
    ? unwrap(node.expression)
    : node;
}

/** Finds a variable's declaration. Returns undefined if it is declared twice or reassigned. */
export function findDeclaration(
  source: SourceCode,
  node: Identifier,
): Scope.Definition | undefined {
  const variable = findVariable(source.getScope(node), node.name);
  const isReassigned = variable?.references.some(
    (reference) => reference.isWrite() && !reference.init,
  );
  return variable?.defs.length === 1 && !isReassigned ? variable.defs[0] : undefined;
}

/**
 * Whether the file modifies the object in a variable, at any depth. For example,
 * `all.options.types = x` modifies `all`.
 */
function isMutated(source: SourceCode, node: Identifier): boolean {
  const references = findVariable(source.getScope(node), node.name)?.references ?? [];
  return references.some(({ identifier }) => {
    if (identifier.type !== "Identifier") return false;
    // Walk up the syntax tree from `all` to the whole expression `all.options.types`. Then check
    // whether the code around that expression writes to it.
    const ancestors = source.getAncestors(identifier);
    let target: Node = identifier;
    let parent = ancestors.pop();
    while (
      parent &&
      unwrap(parent.type === "MemberExpression" ? parent.object : parent) === target
    ) {
      if (parent.type === "MemberExpression") target = parent;
      parent = ancestors.pop();
    }
    return parent !== undefined && writesTo(source, parent, target);
  });
}

/**
 * Whether `parent` assigns to `target`, deletes it, or modifies it with `Object.assign` or a
 * similar function.
 */
function writesTo(source: SourceCode, parent: Node, target: Node): boolean {
  if (parent.type === "AssignmentExpression") return unwrap(parent.left) === target;
  if (parent.type === "UnaryExpression") return parent.operator === "delete";
  if (parent.type !== "CallExpression" || !parent.arguments[0]) return false;
  return (
    MUTATING_FUNCTIONS.test(source.getText(parent.callee)) && unwrap(parent.arguments[0]) === target
  );
}

/**
 * Replaces a variable or a property access with the expression that defines it, as many times as
 * possible. After `const formats = { ping: "host:s" }`, the expression `formats.ping` gives the
 * literal `"host:s"`. A variable that is reassigned or modified is not replaced.
 */
export function followConstants(source: SourceCode, start: Node, depth = 0): Node {
  const node = unwrap(start);
  if (depth > MAX_DEPTH) return node;
  let next: Node | null | undefined;
  if (node.type === "Identifier") {
    const declaration = findDeclaration(source, node);
    const isSimpleVariable =
      declaration?.type === "Variable" && declaration.node.id.type === "Identifier";
    if (isSimpleVariable && !isMutated(source, node)) next = declaration.node.init;
  } else if (node.type === "MemberExpression") {
    const name = getPropertyName(node, source.getScope(node));
    if (typeof name === "string")
      next = readProperties(source, node.object, depth + 1).known.get(name);
  }
  return next ? followConstants(source, next, depth + 1) : node;
}

/** The properties of an object, as far as the source code reveals them. */
export interface Properties {
  /** The expression of each property whose name is known. */
  readonly known: ReadonlyMap<string, Node>;
  /** False if the object may have further properties, as `{ ...imported }` may. */
  readonly isComplete: boolean;
}

/**
 * Lists the properties of the object literal that `start` refers to, including those from spreads.
 * An undefined `start` stands for an omitted argument, which is known to have no properties.
 */
export function readProperties(source: SourceCode, start: Node | undefined, depth = 0): Properties {
  const node = start && followConstants(source, start, depth);
  const known = new Map<string, Node>();
  if (node?.type !== "ObjectExpression" || depth > MAX_DEPTH) return { known, isComplete: !start };
  let isComplete = true;
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      const spread = readProperties(source, property.argument, depth + SPREAD_DEPTH);
      for (const [name, value] of spread.known) known.set(name, value);
      isComplete &&= spread.isComplete;
      continue;
    }
    const name = getPropertyName(property, source.getScope(property));
    if (typeof name === "string") known.set(name, property.value);
    else isComplete = false;
  }
  return { known, isComplete };
}
