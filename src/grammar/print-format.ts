import type { Constraint, Count, Specifier, Word } from "./ast";

/** The format that parses to these specifiers. Neighbours that touched in the source still do. */
export function printFormat(specifiers: readonly Specifier[]): string {
  return specifiers
    .map((specifier, index) => {
      const previous = specifiers[index - 1];
      const touching = !specifier.label && previous?.span.end === specifier.span.start;
      return (previous && !touching ? " " : "") + printSpecifier(specifier);
    })
    .join("");
}

export function printSpecifier(specifier: Specifier): string {
  const { label, slice, count, pointer, type, bits, constraint, default: defaultNode } = specifier;
  return [
    label && `${label.name}${label.optional ? "?" : ""}:`,
    slice ? "[]" : "",
    count && printCount(count),
    pointer ? "*" : "",
    type.code,
    bits?.value,
    constraint && `(${printConstraint(constraint)})`,
    defaultNode && `=${printWord(defaultNode.word, /^$|^"|[ \t\r\n]/)}`,
  ].join("");
}

export function printCount({ min, max, ranged }: Count): string {
  return ranged ? `${min || ""}..${max ?? ""}` : String(min);
}

/** Without its parentheses. */
export function printConstraint(constraint: Constraint): string {
  const special = /^$|^"|[ \t\r\n()|]|\.\./;
  if (constraint.kind === "choices") {
    return constraint.choices.map((word) => printWord(word, special)).join("|");
  }
  // A point beside the two of the range would make three.
  const { min, max } = constraint;
  const low = min && printWord(min, min.text.endsWith(".") ? /^/ : special);
  const high = max && printWord(max, max.text.startsWith(".") ? /^/ : special);
  return `${low ?? ""}..${high ?? ""}`;
}

function printWord({ text }: Word, needsQuotes: RegExp): string {
  return needsQuotes.test(text) ? `"${text.replace(/["\\]/g, "\\$&")}"` : text;
}
