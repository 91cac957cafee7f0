import type Parsimmon from "parsimmon";
import type { Bits, Constraint, Count, Default, Label, Span, Specifier } from "./ast";
import { offset, type ParsimmonLibrary } from "./tokens";

export type Shape = Parsimmon.Parser<{ slice: boolean; count: Count | null }>;

/** The productions that a valid specifier and a faulty one have in common. */
export interface Parts {
  readonly label: Parsimmon.Parser<Label>;
  readonly pointer: Parsimmon.Parser<Span>;
  readonly bits: Parsimmon.Parser<Bits>;
}

// specifier = label? slice? count? pointer? type bits?
export function specifierOf<Type>(
  P: ParsimmonLibrary,
  { label, pointer, bits }: Parts,
  shape: Shape,
  code: Parsimmon.Parser<Type>,
): Parsimmon.Parser<Omit<Specifier, "type"> & { type: Type }> {
  const nothing = P.succeed(null);
  return P.seqMap(
    offset(P),
    label.or(nothing),
    shape,
    pointer.or(nothing),
    code,
    bits.or(nothing),
    offset(P),
    (start, name, repetition, star, type, size, end) => ({
      label: name,
      ...repetition,
      pointer: star !== null,
      type,
      bits: size,
      span: { start, end },
    }),
  );
}

/** Adds what follows a specifier's type. A member that is not written stays absent. */
export function extend<Node extends { span: Span }>(
  node: Node,
  constraint: Constraint | null,
  fallback: Default | null,
  end: number,
): Node {
  if (end === node.span.end) return node;
  const span = { start: node.span.start, end };
  return {
    ...node,
    ...(constraint && { constraint }),
    ...(fallback && { default: fallback }),
    span,
  };
}
