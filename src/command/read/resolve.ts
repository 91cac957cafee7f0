import { show } from "../../text/visible-text";
import { bind, type Binding } from "../../runtime/bind";
import type { ArgumentIssue, Report } from "../../runtime/issue";
import { typeTerm } from "../../runtime/usage";
import { nearest } from "../../text/nearest";
import type { Sources } from "../define/definition";
import type { Flag } from "../define/flag";
import { checkGroups } from "./groups";
import type { Scan } from "./scan";
import { switchAdvice } from "./scan-reports";
import { checkLength, convertSupplied, lookUp } from "./sources";

export interface Line {
  readonly command: string;
  readonly flags: Record<string, unknown>;
  readonly args: unknown[] | Record<string, unknown>;
}

/** Completes a scan from the other sources and binds its words. Faults go to the scan's report. */
export function resolve(scan: Scan, sources: Sources | undefined): Line {
  const { level } = scan;
  const flags = { ...level.template };
  for (const flag of level.flags) flags[flag.key] = flagValue(scan, flag, sources);
  if (level.shadowed.length > 0) checkShadowed(scan);
  if (level.groups.length > 0) checkGroups(scan, flags, sources);
  return { command: level.path, flags, args: bind(level.args, new Positionals(scan)) };
}

function flagValue(scan: Scan, flag: Flag, sources: Sources | undefined): unknown {
  const index = scan.places[flag.index];
  if (index !== undefined) {
    const value = scan.values[flag.index];
    if (flag.slot.slice && Array.isArray(value)) {
      checkLength(flag, value.length, { source: "argv", index }, scan.report);
    }
    return value;
  }
  const supplied = lookUp(flag, sources);
  if (supplied) return convertSupplied(flag, supplied, scan.report);
  if (flag.required) reportRequired(scan.report, flag);
  return flag.makeDefault?.();
}

function reportRequired(report: Report, flag: Flag): void {
  const value = flag.words > 0 ? ` <${typeTerm(flag.slot)}>` : "";
  const alternative = flag.env === undefined ? "" : `; give it, or set ${flag.env}`;
  const message = `${flag.long}${value} is required${alternative}`;
  report.add(() => ({ code: "missing-flag", message, flag: flag.key }));
}

/** The result has no room for a parent's value under a key that the child gave another type. */
function checkShadowed({ level, places, report }: Scan): void {
  for (const { key, long, index: parent } of level.shadowed) {
    const index = places[parent];
    const replaced = level.flags.some(
      (flag) => flag.key === key && places[flag.index] !== undefined,
    );
    if (index === undefined || replaced) continue;
    const message = `${show(level.path)} has its own ${long}, so this one has no effect; put it after the command`;
    report.add(() => ({ code: "shadowed-flag", message, flag: key, source: "argv", index }));
  }
}

class Positionals implements Binding {
  readonly words: readonly unknown[];
  readonly report: Report;

  constructor(private readonly scan: Scan) {
    this.words = scan.words;
    this.report = scan.report;
  }

  relocate(issue: ArgumentIssue & { index: number }): ArgumentIssue {
    const { argv, positions } = this.scan;
    const index = positions[issue.index] ?? argv.length;
    const suspects = issue.code === "too-many-arguments" ? positions : [index];
    const afterSwitch = suspects.find((position) => switchAdvice(this.scan, position));
    const advice =
      afterSwitch === undefined ? this.commandAdvice() : switchAdvice(this.scan, afterSwitch);
    return { ...issue, message: issue.message + advice, index };
  }

  private commandAdvice(): string {
    const [first] = this.words;
    const meant = typeof first === "string" && nearest(first, this.scan.level.commands.keys());
    return meant && !this.scan.terminated ? `; did you mean the command ${show(meant)}?` : "";
  }
}
