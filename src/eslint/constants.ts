import { findVariable, getPropertyName } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Identifier, Node } from "estree";

/** Constants that refer to each other in a circle have no value. */
const MAX_STEPS = 32;
const CHANGERS = /^(?:Object|Reflect)\.(?:assign|set|defineProperty|defineProperties)$/;

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

/** Looks through `as const`, `satisfies`, `!` and `?.`, none of which changes a value. */
export function unwrap(node: Node): Node {
  const wraps = node.type.startsWith("TS") || node.type === "ChainExpression";
  return wraps && "expression" in node && isNode(node.expression) ? unwrap(node.expression) : node;
}

/** The only definition of a variable that is never assigned again. */
export function definitionOf(source: SourceCode, node: Identifier): Scope.Definition | undefined {
  const variable = findVariable(source.getScope(node), node.name);
  const reassigned = variable?.references.some((use) => use.isWrite() && !use.init);
  return variable?.defs.length === 1 && !reassigned ? variable.defs[0] : undefined;
}

/** Whether the object that a variable holds is written to, at any depth, after it is made. */
function isChanged(source: SourceCode, node: Identifier): boolean {
  const uses = findVariable(source.getScope(node), node.name)?.references ?? [];
  return uses.some(({ identifier }) => {
    if (identifier.type !== "Identifier") return false;
    const around = source.getAncestors(identifier);
    let target: Node = identifier;
    let user = around.pop();
    while (user && unwrap(user.type === "MemberExpression" ? user.object : user) === target) {
      target = user.type === "MemberExpression" ? user : target;
      user = around.pop();
    }
    return user !== undefined && writesTo(source, user, target);
  });
}

function writesTo(source: SourceCode, user: Node, target: Node): boolean {
  if (user.type === "AssignmentExpression") return unwrap(user.left) === target;
  if (user.type === "UnaryExpression") return user.operator === "delete";
  if (user.type !== "CallExpression" || !user.arguments[0]) return false;
  return CHANGERS.test(source.getText(user.callee)) && unwrap(user.arguments[0]) === target;
}

/** The expression that a node stands for, followed through constants and their properties. */
export function follow(source: SourceCode, start: Node, steps = 0): Node {
  const node = unwrap(start);
  if (steps > MAX_STEPS) return node;
  let next: Node | null | undefined;
  if (node.type === "Identifier") {
    const definition = definitionOf(source, node);
    const isPlain = definition?.type === "Variable" && definition.node.id.type === "Identifier";
    if (isPlain && !isChanged(source, node)) {
      next = definition.node.init;
    }
  } else if (node.type === "MemberExpression") {
    const name = getPropertyName(node, source.getScope(node));
    if (typeof name === "string")
      next = propertiesOf(source, node.object, steps + 1).known.get(name);
  }
  return next ? follow(source, next, steps + 1) : node;
}

export interface Properties {
  readonly known: ReadonlyMap<string, Node>;
  /** False if the object may have others, or is no object literal at all. */
  readonly complete: boolean;
}

export function propertiesOf(source: SourceCode, start: Node | undefined, steps = 0): Properties {
  const node = start && follow(source, start, steps);
  const known = new Map<string, Node>();
  if (node?.type !== "ObjectExpression" || steps > MAX_STEPS) return { known, complete: !start };
  let complete = true;
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      const spread = propertiesOf(source, property.argument, steps + 8);
      for (const [name, value] of spread.known) known.set(name, value);
      complete &&= spread.complete;
      continue;
    }
    const name = getPropertyName(property, source.getScope(property));
    if (typeof name === "string") known.set(name, property.value);
    else complete = false;
  }
  return { known, complete };
}
