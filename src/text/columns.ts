import { displayWidth } from "./display-width";
import { wrap } from "./wrap";

/** One entry of a list in help: a term on the left, such as `--port <n>`, and its description. */
export type Row = readonly [term: string, description: string];

/** Lays out a table as lines of text. Each column is as wide as its widest cell. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_cell, column) =>
    rows.reduce((widest, cells) => Math.max(widest, displayWidth(cells[column] ?? "")), 0),
  );
  const pad = (cell: string, column: number): string =>
    cell + " ".repeat((widths[column] ?? 0) - displayWidth(cell));
  return rows.map((cells) => cells.map(pad).join("  ").trimEnd());
}

/**
 * Chooses the column at which descriptions start, for a terminal that is `width` columns wide. Pass
 * the result to `layOutTwoColumns`. The descriptions start after the longest term, such as
 * `--port <n>`. A term is ignored if it is so long that the descriptions would get less than half
 * of the width.
 */
export function chooseDescriptionColumn(rows: readonly Row[], width: number): number {
  // A term has two spaces of indentation before it, and a gap of two after it.
  const fitting = rows.map(([term]) => displayWidth(term)).filter((size) => size + 4 <= width / 2);
  return Math.max(4, ...fitting) + 4;
}

/**
 * Lays out terms and their descriptions as indented lines of at most `width` columns. Descriptions
 * start at `column` and are wrapped. If a term is too long, its description starts on the next
 * line. `styleTerm` may add colour to a term.
 */
export function layOutTwoColumns(
  rows: readonly Row[],
  column: number,
  width: number,
  styleTerm: (term: string) => string,
): string[] {
  return rows.flatMap(([term, description]) => {
    const below = description ? wrap(description, width - column) : [];
    const gap = column - 2 - displayWidth(term);
    const beside = gap >= 2 && below.length > 0 ? " ".repeat(gap) + (below.shift() ?? "") : "";
    return [
      ...wrap(term, width - 2).map((line) => `  ${styleTerm(line)}${beside}`),
      ...below.map((line) => (" ".repeat(column) + line).trimEnd()),
    ];
  });
}
