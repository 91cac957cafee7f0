import type { ArgumentIssue } from "../../runtime/issue";
import { nearest } from "../../text/nearest";
import { show } from "../../text/visible-text";
import { tableOf } from "../define/flag-table";
import { visibleCommands } from "../define/tree";
import type { Scan } from "./scan";
import { switchAdvice } from "./scan-reports";

type Placed = ArgumentIssue & { index: number };

/** Gives an issue of the positional words its place in argv, and the likely cause. */
export function placeAmongFlags(scan: Scan, issue: Placed): ArgumentIssue {
  const { argv, positions, level, flagsEnd } = scan;
  const index = positions[issue.index] ?? (level.rest ? flagsEnd : undefined) ?? argv.length;
  const suspects = issue.code === "too-many-arguments" ? positions : [index];
  const adviceAt = (position: number): string =>
    switchAdvice(scan, position) || attachAdvice(scan, position);
  const suspect = suspects.find(adviceAt);
  const advice = suspect === undefined ? commandAdvice(scan) : adviceAt(suspect);
  return { ...issue, message: issue.message + advice, index };
}

export function placeInRest(start: number, issue: Placed): ArgumentIssue {
  return { ...issue, message: `after "--": ${issue.message}`, index: start + issue.index };
}

/** For `--color never`, where the value must be attached. */
function attachAdvice({ argv, spellings }: Scan, index: number): string {
  const flag = spellings.get(argv[index - 1] ?? "")?.flag;
  const isAttached = index < argv.length && flag?.options.takes === "attached";
  return isAttached ? `; a value of ${flag.long} is written ${flag.long}=VALUE` : "";
}

function commandAdvice({ words, positions, level, named, argv, flagsEnd }: Scan): string {
  const [first] = words;
  if (typeof first !== "string") return "";
  if (flagsEnd !== undefined && argv[flagsEnd] === "--" && flagsEnd < (positions[0] ?? 0)) {
    return named.commands.has(first) ? `; "--" hides the command ${show(first)}, so remove it` : "";
  }
  const names = visibleCommands(named);
  const meant = nearest(first, names);
  if (meant !== undefined) return `; did you mean the command ${show(meant)}?`;
  return level.args.max === 0 && names.length > 0 ? `; the commands are ${names.join(", ")}` : "";
}

/** The result has no room for a parent's value under a key that the child gave another type. */
export function checkShadowed({ level, places, report }: Scan): void {
  const { shadowed, flags } = tableOf(level);
  for (const { key, long, index: parent } of shadowed) {
    const index = places[parent];
    const replaced = flags.some((flag) => flag.key === key && places[flag.index] !== undefined);
    if (index === undefined || replaced) continue;
    const message = `${show(level.path)} has its own ${long}, so this one has no effect; put it after the command`;
    report.add(() => ({ code: "shadowed-flag", message, flag: key, source: "argv", index }));
  }
}
