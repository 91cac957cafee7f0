// Assembles the parser for a specifier, which is the text that declares one value of a command
// line. The specifier `ids:[]3*ui16(1..9)` has the label `ids:`, the list prefix `[]3`, the pointer
// mark `*` (which wraps each value in an object), the type code `ui`, the bit size `16` and the
// constraint `(1..9)`. A single value may also have a default, as in `i=5`.
//
// Two parsers share this code. The strict parser (rules.ts) accepts only valid specifiers. The
// error-recovery parser (invalid-piece.ts) also reads invalid ones, to find out what is wrong with
// them. Both are built with the parser-combinator library Parsimmon, which is passed in as `P`.

import type Parsimmon from "parsimmon";
import type { Bits, Constraint, Count, Default, Label, Span, Specifier } from "./ast";
import { offset, type ParsimmonLibrary } from "./tokens";

/** Parses the part of a specifier that says whether it is a list, such as `[]3`. */
export type ListPrefixRule = Parsimmon.Parser<{ slice: boolean; count: Count | null }>;

/** The parsers for the parts that the strict parser and error recovery read in the same way. */
export interface SharedRules {
  readonly label: Parsimmon.Parser<Label>;
  readonly pointer: Parsimmon.Parser<Span>;
  readonly bits: Parsimmon.Parser<Bits>;
}

/**
 * Builds the parser for a specifier without its constraint and default. The parsers for the list
 * prefix and the type code are parameters, so that error recovery can pass more lenient ones.
 */
export function createSpecifierRule<Type>(
  P: ParsimmonLibrary,
  { label, pointer, bits }: SharedRules,
  listPrefix: ListPrefixRule,
  code: Parsimmon.Parser<Type>,
): Parsimmon.Parser<Omit<Specifier, "type"> & { type: Type }> {
  const nothing = P.succeed(null);
  return P.seqMap(
    offset(P),
    label.or(nothing),
    listPrefix,
    pointer.or(nothing),
    code,
    bits.or(nothing),
    offset(P),
    (start, name, list, star, type, size, end) => ({
      label: name,
      ...list,
      pointer: star !== null,
      type,
      bits: size,
      span: { start, end },
    }),
  );
}

/**
 * Returns the specifier with its constraint and default added, and its span extended to the offset
 * `end`. A null constraint or default adds no property.
 */
export function withConstraintAndDefault<Node extends { span: Span }>(
  node: Node,
  constraint: Constraint | null,
  defaultNode: Default | null,
  end: number,
): Node {
  if (end === node.span.end) return node;
  const span = { start: node.span.start, end };
  return {
    ...node,
    ...(constraint && { constraint }),
    ...(defaultNode && { default: defaultNode }),
    span,
  };
}
