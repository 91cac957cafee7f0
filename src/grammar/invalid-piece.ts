// Error recovery for formats. A format is a string such as "host:s port:ui16" that declares
// positional arguments, and each of its parts is a specifier. When a format fails to parse, it is
// parsed again with the lenient parser in this file, so that every mistake is reported at once.
//
// For example, "int, s" is split into three pieces: a specifier whose type `int` is unknown,
// an error for the comma, and the valid specifier `s`.

import type Parsimmon from "parsimmon";
import type { Constraint, Count, Default, TypeCode } from "./ast";
import { createErrorRules, type DraftSpecifier, type ErrorNode, type Piece } from "./error-rules";
import {
  withConstraintAndDefault,
  createSpecifierRule,
  type SharedRules,
  type ListPrefixRule,
} from "./specifier-rule";
import { offset, type ParsimmonLibrary } from "./tokens";

/**
 * The parsers for the parts of a valid specifier, which the lenient parser reuses. In `[]2i(1..9)`,
 * `[]2` is the list prefix, `2` is its count, `i` is the type, and `(1..9)` is the constraint.
 */
interface Productions extends SharedRules {
  readonly listPrefix: ListPrefixRule;
  readonly noListPrefix: ListPrefixRule;
  readonly count: Parsimmon.Parser<Count>;
  readonly type: Parsimmon.Parser<TypeCode>;
  readonly constraint: Parsimmon.Parser<Constraint>;
  readonly default: Parsimmon.Parser<Default>;
}

/**
 * Builds the parser for the next piece of a format, for use after the strict parser has refused
 * that format. A piece is a valid specifier, a specifier with invalid parts, or stray characters.
 * The parser always consumes at least one character, so repeating it reaches the end of any input.
 *
 * `P` is Parsimmon, the parser library. `codes` lists the known type codes, such as `s` and `i`. A
 * "draft" below is a specifier that may have invalid parts.
 */
export function createInvalidPieceRule(
  P: ParsimmonLibrary,
  codes: readonly string[],
  rules: Productions,
): Parsimmon.Parser<Piece | Piece[]> {
  const errors = createErrorRules(P, codes, rules.count);
  const nothing = P.succeed(null);
  const draft = createSpecifierRule(
    P,
    rules,
    P.alt(rules.listPrefix, errors.misplacedCount, rules.noListPrefix),
    P.alt(
      errors.bareChoices,
      errors.foreignType,
      rules.type,
      errors.unknownType,
      errors.missingType,
    ),
  ).assert(({ span }) => span.start < span.end, "a specifier");
  const fullDraft = P.seqMap(
    draft,
    P.alt<Constraint | ErrorNode | null>(rules.constraint, errors.badConstraint, nothing),
    P.alt<Default | ErrorNode | null>(rules.default, errors.badDefault, nothing),
    offset(P),
    (specifier, constraint, defaultNode, end): Piece[] => [
      withConstraintAndDefault<DraftSpecifier>(
        specifier,
        isErrorNode(constraint) ? null : constraint,
        isErrorNode(defaultNode) ? null : defaultNode,
        end,
      ),
      ...[constraint, defaultNode].filter(isErrorNode),
    ],
  );
  return P.alt<Piece | Piece[]>(fullDraft, errors.stray);
}

function isErrorNode(node: object | null): node is ErrorNode {
  return node !== null && "issue" in node;
}
