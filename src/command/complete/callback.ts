import { processVariable } from "../../runtime/host";

/**
 * A script calls the program back as `program --complete-line SHELL LINE WORD`, and installed
 * scripts rely on both versions of this, so they are fixed.
 *
 * 1. SHELL is `bash`, `zsh` or `fish`. The answer is `files` alone, or `words` and then one
 *    candidate a line.
 * 2. SHELL ends in `/2`, and WORD has a colon in front, so that Node never takes it for an option.
 *    The answer is `words`, `files` or `dirs`, and candidates may follow each.
 */
export const CALLBACK = "--complete-line";

/** Set when a script calls through an alias, whose own words come before the callback's. */
export const THROUGH_ALIAS = "ARGFORM_COMPLETING";

export interface Request {
  readonly shell: string;
  readonly version: 1 | 2;
  /** The words that an alias adds after the program's name. */
  readonly aliased: readonly string[];
  /** The line, up to the cursor. */
  readonly line: string;
  /** The end of the line that bash will replace, which starts after any `=` or `:`. */
  readonly replaced: string;
}

export function readCallback(argv: readonly string[]): Request | undefined {
  const start = argv[0] === CALLBACK ? 0 : argv.length - 4;
  if (start > 0 && !processVariable(THROUGH_ALIAS)) return undefined;
  const [, token = "", line = "", word = ""] = argv.slice(start);
  const [shell = "", version] = token.split("/");
  const aliased = argv.slice(0, start);
  return version
    ? { shell, version: 2, aliased, line, replaced: word.slice(1) }
    : { shell, version: 1, aliased, line, replaced: word };
}
