// `argform --list-types` prints the types that an argument can have. A row gives a type as a format
// writes it, its name, the values that it accepts, and the TypeScript type of the parsed value.

import type { TypeLookup } from "../runtime/slot";
import { converterFor, listedSizes, type Converter } from "../types/plugin";
import { renderTable } from "./table";

/** The headings of the columns that `--list-types` and `--explain` share. */
export const TYPE_HEADINGS = { type: "Type", range: "Range", typescript: "TypeScript" };

/** Describes a type in the columns of `TYPE_HEADINGS`. */
export function typeColumns({ name, range, choices, tsType }: Converter): typeof TYPE_HEADINGS {
  return { type: name, range: range ?? choices?.join(", ") ?? "", typescript: tsType ?? "unknown" };
}

/**
 * The output of `--list-types`: a table, or JSON. Each type code has a row, such as `i` for an
 * integer, and a further row for each of its bit sizes, such as `i8` for an 8-bit integer.
 */
export function renderTypeTable(types: TypeLookup, json: boolean): string {
  const rows = types.codes
    .flatMap((code) => types.get(code) ?? [])
    .flatMap((plugin) =>
      [undefined, ...listedSizes(plugin)].map((bits) => ({
        code: `${plugin.code}${bits ?? ""}`,
        ...typeColumns(converterFor(plugin, bits) ?? plugin),
      })),
    );
  return renderTable({ code: "Code", ...TYPE_HEADINGS }, rows, json);
}
