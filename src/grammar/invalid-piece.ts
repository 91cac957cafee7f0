import type Parsimmon from "parsimmon";
import type { Constraint, Count, Default, TypeCode } from "./ast";
import { faultRules, type Draft, type Fault, type Piece } from "./error-rules";
import { extend, specifierOf, type Parts, type Shape } from "./specifier-rule";
import { offset, type ParsimmonLibrary } from "./tokens";

interface Productions extends Parts, Record<"counted" | "single", Shape> {
  readonly count: Parsimmon.Parser<Count>;
  readonly type: Parsimmon.Parser<TypeCode>;
  readonly constraint: Parsimmon.Parser<Constraint>;
  readonly default: Parsimmon.Parser<Default>;
}

/** A specifier with a fault allowed in each place, or else a stray character. */
export function faultyPiece(
  P: ParsimmonLibrary,
  codes: readonly string[],
  rules: Productions,
): Parsimmon.Parser<Piece | Piece[]> {
  const faults = faultRules(P, codes, rules.count);
  const nothing = P.succeed(null);
  const draft = specifierOf(
    P,
    rules,
    P.alt(rules.counted, faults.misplacedCount, rules.single),
    P.alt(
      faults.bareChoices,
      faults.foreignType,
      rules.type,
      faults.unknownType,
      faults.missingType,
    ),
  ).assert(({ span }) => span.start < span.end, "a specifier");
  const fullDraft = P.seqMap(
    draft,
    P.alt<Constraint | Fault | null>(rules.constraint, faults.badConstraint, nothing),
    P.alt<Default | Fault | null>(rules.default, faults.badDefault, nothing),
    offset(P),
    (start, limits, value, end): Piece[] => [
      extend<Draft>(start, isFault(limits) ? null : limits, isFault(value) ? null : value, end),
      ...[limits, value].filter(isFault),
    ],
  );
  return P.alt<Piece | Piece[]>(fullDraft, faults.stray);
}

function isFault(node: object | null): node is Fault {
  return node !== null && "issue" in node;
}
