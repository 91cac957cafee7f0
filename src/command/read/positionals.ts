import type { Binding } from "../../runtime/bind";
import type { ArgumentIssue, Report } from "../../runtime/issue";
import { placeAmongFlags, placeInRest } from "./positional-issues";
import type { Scan } from "./scan";

/** The words that a scan set aside, for `args`. */
export class Positionals implements Binding {
  readonly words: readonly unknown[];
  readonly report: Report;

  constructor(private readonly scan: Scan) {
    this.words = scan.words;
    this.report = scan.report;
  }

  relocate(issue: ArgumentIssue & { index: number }): ArgumentIssue {
    return placeAmongFlags(this.scan, issue);
  }
}

/** The words after `--`, for `rest`. */
export function restOf({ argv, flagsEnd, report }: Scan): Binding {
  const start = flagsEnd === undefined ? argv.length : flagsEnd + 1;
  return { words: argv.slice(start), report, relocate: (issue) => placeInRest(start, issue) };
}
