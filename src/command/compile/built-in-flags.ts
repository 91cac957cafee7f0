import { slotOf } from "../../runtime/slot";
import { bool } from "../../types/builtins/bool";
import { choiceOf } from "../../types/one-of";
import type { Converter } from "../../types/plugin";
import { checkOptions, throwTypeError, STANDARD_OPTIONS } from "../options/check-options";
import { adviceFor } from "../options/advice";
import type { CommandDefinition } from "../options/definition";
import { SHELLS } from "../options/shells";
import type { Flag } from "./flag";
import { SINGLE_VALUE, BOOLEAN_FLAG } from "./shape";
import { checkedNames } from "./names";

/** Where a reading keeps the flags that every command has. */
export const HELP = 0;
export const VERSION = 1;
export const COMPLETION = 2;
export const SHOW_CONFIG = 3;
export const FIRST_USER_INDEX = 4;

const SHELL: Converter = {
  name: "shell",
  choices: SHELLS,
  range: /* @__PURE__ */ SHELLS.join(", "),
  parse: (text) => choiceOf(SHELLS, text),
};

/** `--help` and the other requests. They are not in results. */
export function standardFlags({
  version,
  syntax,
  standardFlags: chosen,
}: CommandDefinition): Flag[] {
  const errorPrefix = "command, standardFlags";
  if (chosen) {
    checkOptions(errorPrefix, chosen, STANDARD_OPTIONS);
    checkedNames(
      errorPrefix,
      [chosen.help, chosen.version, chosen.completion, chosen.showConfig].flatMap(
        (given) => given ?? [],
      ),
    );
  }
  if (version === undefined && chosen?.version?.length)
    throwTypeError(errorPrefix, adviceFor("version"));
  const names = (key: keyof NonNullable<typeof chosen>, usual: string[]): string[] =>
    chosen?.[key] ? checkedNames(errorPrefix, chosen[key]) : usual;
  return [
    flagOf(HELP, "help", names("help", ["--help", "-h"]), bool, "Show this help."),
    flagOf(
      VERSION,
      "version",
      names("version", version === undefined ? [] : ["--version"]),
      bool,
      "Show the version.",
    ),
    flagOf(
      COMPLETION,
      "completion",
      names("completion", ["--completion"]),
      SHELL,
      "Print a completion script.",
    ),
    flagOf(
      SHOW_CONFIG,
      "showConfig",
      names("showConfig", []),
      bool,
      "Show each setting, and where it comes from.",
    ),
  ]
    .filter((flag) => flag.names.length > 0)
    .map((flag) =>
      syntax && flag.shape === SINGLE_VALUE
        ? { ...flag, shape: { ...SINGLE_VALUE, accepts: "any" } }
        : flag,
    );
}

/** Built by hand, because every program would otherwise parse a format for them when it starts. */
function flagOf(
  index: number,
  key: string,
  names: string[],
  converter: Converter,
  help: string,
): Flag {
  const span = { start: 0, end: 0 };
  const type = { code: "b", span };
  return {
    key,
    displayName: names[0] ?? "",
    names,
    index,
    slot: slotOf(
      { label: null, slice: false, count: null, pointer: false, type, bits: null, span },
      converter,
    ),
    shape: converter.isSwitch ? BOOLEAN_FLAG : SINGLE_VALUE,
    env: undefined,
    defaultValue: undefined,
    bare: undefined,
    bareKey: undefined,
    negated: undefined,
    sets: undefined,
    options: { type: "b", help, placeholder: converter.isSwitch ? undefined : converter.name },
  };
}
