import type { Slot } from "../../runtime/slot";
import type { Advice } from "./advice";
import type { FlagDefinition } from "./definition";

/** The first combination of a flag's options that makes no sense. */
export function clashIn(
  slot: Slot,
  definition: FlagDefinition,
  isSwitch: boolean,
): keyof Advice | undefined {
  const { takes, bare, count, keyed, separator, repeat, required, merge } = definition;
  const { slice, min, pointer, defaultText, specifier } = slot;
  const isRanged = specifier.count?.ranged === true;
  const isSplit = separator !== undefined;
  if (takes !== undefined && !["attached", "any", "many", "boolean"].includes(takes))
    return "takes";
  if (isSplit && (separator === "" || !(slice || keyed))) return "separator";
  if (merge && !isRanged && !keyed && !repeat) return "merge";
  if (count) {
    if (slice || pointer || !["i", "ui", "by"].includes(specifier.type.code)) return "countType";
    return takes !== undefined || bare !== undefined || keyed || repeat || required
      ? "countAlone"
      : undefined;
  }
  if (isSwitch) {
    if (repeat) return "switchRepeat";
    if (bare !== undefined) return "switchBare";
    return takes === "boolean" ? undefined : "switchTakes";
  }
  if (takes === "boolean") return "takesBoolean";
  if (takes === "any" && bare !== undefined && !keyed) return "takesAny";
  if (takes === "many" && !isRanged) return "takesMany";
  if (takes === "attached" && min > 1 && !isRanged && !isSplit) return "takesAttached";
  if (repeat && (keyed || (isRanged && takes !== "many" && !isSplit))) return "repeatCollects";
  if ((repeat || keyed) && defaultText !== undefined)
    return keyed ? "keyedDefault" : "repeatDefault";
  if (keyed && slice) return "keyedSlice";
  return keyed && separator?.includes("=") ? "keyedSeparator" : undefined;
}
