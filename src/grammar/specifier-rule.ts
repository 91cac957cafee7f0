import type Parsimmon from "parsimmon";
import type { Bits, Constraint, Count, Default, Label, Span, Specifier } from "./ast";
import { offset, type ParsimmonLibrary } from "./tokens";

export type ListPrefixRule = Parsimmon.Parser<{ slice: boolean; count: Count | null }>;

/** The productions that a valid specifier and a faulty one have in common. */
export interface SharedRules {
  readonly label: Parsimmon.Parser<Label>;
  readonly pointer: Parsimmon.Parser<Span>;
  readonly bits: Parsimmon.Parser<Bits>;
}

// specifier = label? slice? count? pointer? type bits?
export function specifierRule<Type>(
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

/** Adds what follows a specifier's type. A member that is not written stays absent. */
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
