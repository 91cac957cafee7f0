import { processVariable } from "../../runtime/host/environment";

/**
 * A script calls the program back as `program --complete-line SHELL LINE WORD`, and installed
 * scripts rely on both versions of this, so they are fixed.
 *
 * 1. SHELL is `bash`, `zsh` or `fish`. The answer is `files` alone, or `words` and then one
 *    candidate a line.
 * 2. SHELL ends in `/2`, and WORD has a colon in front, so that Node never takes it for an option.
 *    The answer is `words`, `files` or `dirs`, and candidates may follow each.
 */
export const COMPLETE_LINE_FLAG = "--complete-line";

/** Set when a script calls through an alias, whose own words come before the callback's. */
export const COMPLETING_VARIABLE = "ARGFORM_COMPLETING";

export interface CompletionRequest {
  readonly shell: string;
  readonly version: 1 | 2;
  /** Whether a script is known to have sent it. If not, it gets no candidates. */
  readonly isCertain: boolean;
  /** The words that an alias adds after the program's name. */
  readonly aliased: readonly string[];
  /** The line, up to the cursor. */
  readonly line: string;
  /** The end of the line that bash will replace, which starts after any `=` or `:`. */
  readonly replaced: string;
}

/**
 * A wrapper may put words around the request and clear the environment, and a handler must not run
 * even then. So its shape is enough, wherever it stands. But such words may also be someone's data.
 */
export function readCallback(argv: readonly string[]): CompletionRequest | undefined {
  const isAnnounced = Boolean(processVariable(COMPLETING_VARIABLE));
  const start = argv.findIndex(
    (word, index) =>
      word === COMPLETE_LINE_FLAG &&
      (index === 0 ||
        isAnnounced ||
        (index + 2 < argv.length && /^(?:bash|zsh|fish)(?:\/2)?$/.test(argv[index + 1] ?? ""))),
  );
  if (start < 0) return undefined;
  const [, token = "", line = "", word = ""] = argv.slice(start, start + 4);
  const [shell = "", version] = token.split("/");
  const request = {
    shell,
    aliased: argv.slice(0, start),
    line,
    isCertain: start === 0 || isAnnounced,
  };
  return version
    ? { ...request, version: 2, replaced: word.slice(1) }
    : { ...request, version: 1, replaced: word };
}
