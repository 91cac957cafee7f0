import { programOf } from "../command/compile/program";
import type { CommandDescription } from "../command/help/description";
import { processVariable } from "../runtime/host/environment";
import { schemaOf } from "./config-schema";
import { toMarkdown } from "./markdown";
import { outlineOf } from "./outline";
import { toRoff } from "./roff";

interface Describable {
  describe(): CommandDescription;
}

/** The page for section 1. Its date is `SOURCE_DATE_EPOCH` if that is set, and else today. */
export function manPage(cli: Describable): string {
  const program = cli.describe();
  const epoch = processVariable("SOURCE_DATE_EPOCH") ?? "";
  const date = /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date();
  return toRoff(program, outlineOf(program), date.toISOString().slice(0, 10));
}

export function markdown(cli: Describable): string {
  const program = cli.describe();
  return toMarkdown(program, outlineOf(program));
}

/** A JSON Schema (draft 7) of the config file, for editors. Pass what `command` returned. */
export function configSchema(cli: Describable): Record<string, unknown> {
  return schemaOf(programOf(cli));
}
