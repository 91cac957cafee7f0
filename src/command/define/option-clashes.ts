import type { Slot } from "../../runtime/slot";
import type { FlagDefinition } from "./definition";

/** The first combination of a flag's options that makes no sense, and what to write in its place. */
export function clashIn(
  slot: Slot,
  definition: FlagDefinition,
  isSwitch: boolean,
): string | undefined {
  const { takes, bare, count, keyed, separator, repeat, required } = definition;
  const { slice, min, pointer, fallback, specifier } = slot;
  const isRanged = specifier.count?.ranged === true;
  if (takes !== undefined && !["attached", "any", "many", "boolean"].includes(takes))
    return 'takes is "attached", "any", "many" or "boolean"';
  if (separator !== undefined && (separator === "" || !(slice || keyed)))
    return 'a separator is at least one character, and needs a slice type such as "[]..s"';
  if (count) {
    if (slice || pointer || !["i", "ui", "by"].includes(specifier.type.code))
      return 'count needs an integer type, such as "i" or "ui8"';
    const other =
      (takes && "takes") ??
      (keyed
        ? "keyed"
        : repeat
          ? "repeat"
          : required
            ? "required"
            : bare === undefined
              ? ""
              : "bare");
    return other && `count cannot be combined with ${other}: it takes no word, and is never absent`;
  }
  if (isSwitch) {
    if (repeat) return 'a switch cannot repeat; to count its uses, write type: "i", count: true';
    if (bare !== undefined) return "a switch takes no word, so bare has no meaning for it";
    return takes === "boolean"
      ? undefined
      : 'a switch takes no word, so takes has no meaning for it, except "boolean"';
  }
  if (takes === "boolean") return 'takes: "boolean" needs a switch; write type: "b"';
  if (takes === "any" && bare !== undefined && !keyed)
    return 'bare cannot be combined with takes: "any", which always takes a word; write takes: "attached"';
  if (takes === "many" && !isRanged) return 'takes: "many" needs a ranged slice, such as "[]1..s"';
  if (takes === "attached" && min > 1 && !isRanged && separator === undefined)
    return 'takes: "attached" gives one word, so a slice of several needs a separator';
  if (repeat && (keyed || (isRanged && takes !== "many" && separator === undefined)))
    return "a ranged slice or a keyed flag collects its uses already; remove repeat";
  if ((repeat || keyed) && fallback !== undefined)
    return `${keyed ? "keyed takes a record" : "repeat takes a list"} as its default, not one in its type`;
  if (keyed && slice) return "keyed takes the type of one value, not a slice";
  return keyed && separator?.includes("=")
    ? 'keyed cuts a word at "=", so that cannot be its separator'
    : undefined;
}
