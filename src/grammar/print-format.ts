import type { Count, Specifier } from "./ast";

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

export function printSpecifier({ label, slice, count, pointer, type, bits }: Specifier): string {
  return [
    label && `${label.name}${label.optional ? "?" : ""}:`,
    slice ? "[]" : "",
    count && printCount(count),
    pointer ? "*" : "",
    type.code,
    bits?.value,
  ].join("");
}

export function printCount({ min, max, ranged }: Count): string {
  return ranged ? `${min || ""}..${max ?? ""}` : String(min);
}
