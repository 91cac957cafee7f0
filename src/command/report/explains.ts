// One mistake can cause two errors. A user who types `--prot 80` has an unknown flag, and also
// lacks the required `--port`. Both are in `issues`, but only the first is worth printing.

import type { Flag } from "../compile/flag";
import { currentAndFormerNames } from "../compile/names";
import type { ParseError } from "../resolve/parse-error";
import { nameBeforeEquals, unknownShortFlag } from "../scan/classify-argument";
import type { Scan } from "../scan/scan";

/** Whether fixing the error `cause` may well fix `error` too. */
export function explains(cause: ParseError, error: ParseError, scan: Scan): boolean {
  switch (error.kind) {
    case "required":
    case "needed":
      return explainsAbsence(cause, error.flag, scan);
    case "none-of-group":
      return [error.flag, ...error.others].some((flag) => explainsAbsence(cause, flag, scan));
    // The argument after an unknown flag was probably meant as the value of that flag.
    case "argument":
      return (
        cause.kind === "unknown-flag" &&
        error.args === scan.positionals &&
        scan.positionalIndexes[error.index] === cause.index + 1 &&
        !scan.argv[cause.index]?.includes("=")
      );
    default:
      return false;
  }
}

function explainsAbsence(cause: ParseError, flag: Flag, { argv }: Scan): boolean {
  const isAmong = (...names: (string | undefined)[]): boolean =>
    currentAndFormerNames(flag).some((name) => names.includes(name));
  switch (cause.kind) {
    // The part of a config file that could not be read may set any flag.
    case "file":
      return true;
    case "shadowed":
      return cause.flag.key === flag.key;
    case "missing-value":
      return isAmong(cause.suggestion);
    case "unknown-flag": {
      const typed = nameBeforeEquals(argv[cause.index] ?? "");
      const short = unknownShortFlag(cause.nameTable, typed);
      return isAmong(typed, short, cause.suggestion, ...cause.candidates);
    }
    default:
      return false;
  }
}
