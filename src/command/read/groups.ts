import { valueOf } from "../../runtime/bind";
import { sameValue } from "../../types/same-value";
import type { Sources } from "../define/definition";
import type { Flag } from "../define/flag";
import type { Scan } from "./scan";
import { aboutOrigin, lookUp, placeOf, type Origin } from "./sources";

/** A flag counts as given when it has a value from any source but its default, unless it is off. */
export function checkGroups(
  { level, places, report }: Scan,
  values: Readonly<Record<string, unknown>>,
  sources: Sources | undefined,
): void {
  const originOf = (flag: Flag): Origin | undefined => {
    if (flag.words === 0 && sameValue(values[flag.key], valueOf(flag.slot, "false")))
      return undefined;
    const index = places[flag.index];
    return index === undefined ? lookUp(flag, sources) : { source: "argv", index };
  };

  for (const { rule, keys } of level.groups) {
    const members = level.flags
      .filter(({ key }) => keys.includes(key))
      .map((flag) => ({ flag, origin: originOf(flag) }))
      .sort((left, right) => (left.origin?.index ?? -1) - (right.origin?.index ?? -1));
    const first = members.find(({ origin }) => origin);
    if (!first?.origin) continue;
    const given = placeOf(first.flag, first.origin);

    for (const { flag, origin } of members.filter((member) => member !== first)) {
      if (rule === "exclusive" && origin) {
        const message = `${placeOf(flag, origin)} cannot be used with ${given}; give only one`;
        report.add(() => ({ code: "conflicting-flags", message, ...aboutOrigin(flag, origin) }));
      } else if (rule === "together" && !origin) {
        const message = `${given} needs ${flag.long} as well`;
        report.add(() => ({ code: "missing-flag", message, flag: flag.key }));
      }
    }
  }
}
