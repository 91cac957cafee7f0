// One mistake can cause two errors. A user who types `--prot 80` gets an error for the unknown
// flag, and another because the required `--port` is missing. This file finds such pairs. An
// `ArgumentError` keeps both errors in its `issues`, but its message shows only the first.

import type { Flag } from "../compile/flag";
import { currentAndFormerNames } from "../compile/names";
import type { ParseError } from "../resolve/parse-error";
import { nameBeforeEquals, unknownShortFlag } from "../scan/classify-argument";
import type { Scan } from "../scan/scan";

/** Whether `error` probably follows from `cause`, so that fixing `cause` would fix both. */
export function explains(cause: ParseError, error: ParseError, scan: Scan): boolean {
  switch (error.kind) {
    case "required":
    case "needed":
      return explainsAbsence(cause, error.flag, scan);
    case "none-of-group":
      return [error.flag, ...error.others].some((flag) => explainsAbsence(cause, flag, scan));
    // An invalid positional argument directly after an unknown flag, as in `--prot 80`, was
    // probably meant as that flag's value. That is not so after `--prot=80`, which already has a
    // value.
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

/** Whether the error `cause` is probably the reason why `flag` has no value. */
function explainsAbsence(cause: ParseError, flag: Flag, { argv }: Scan): boolean {
  const isAmong = (...names: (string | undefined)[]): boolean =>
    currentAndFormerNames(flag).some((name) => names.includes(name));
  switch (cause.kind) {
    // The invalid or unreadable part of a config file may have been meant to set any flag.
    case "file":
      return true;
    // The user gave the flag before the name of a subcommand that redeclares it with another type.
    case "shadowed":
      return cause.flag.key === flag.key;
    // In `--name --prot`, `--name` lacks its value, and `suggestion` is `--port`.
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
