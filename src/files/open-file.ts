// Reports problems in a config file, and formats their locations. Despite its name, this file opens
// nothing. An `offset` is an index into the config file's text, or a value's serial number if the
// config is a JavaScript file.

import type { ConfigContext } from "../command/resolve/config-reader";
import type { ArgumentIssue } from "../runtime/issue";
import { escapeInvisible, quoteText, shorten } from "../text/visible-text";
import { STANDARD_INPUT } from "./read-bytes";

/** Reports the errors and warnings of one config file while its keys and values are checked. */
export interface ConfigFileReporter {
  /**
   * The file's path, or undefined for a pipe. A relative path in the file starts from its folder.
   */
  readonly path: string | undefined;
  /**
   * Formats a position in the file as `ship.yaml:3:1`, or for a JavaScript file as
   * `ship.config.js (server.port)`. Without an offset, returns the file's name alone.
   */
  locate(offset: number | undefined): string;
  /**
   * Advice for a common typo on the line that contains `offset`, if that line has one.
   *
   * For example, a JSON line with `True` gets "JSON writes true, false and null in lower case".
   * typos.ts lists the typos. A JavaScript file never gets such advice.
   */
  typoAdviceAt(offset: number): string | undefined;
  /**
   * Whether the list or table at `offset` may be text that lacks its quotes. That happens only in
   * YAML, which reads `title: [draft]` as a list.
   */
  mayBeTextAt?: (offset: number) => boolean;
  /**
   * Reports an error at `offset`, and lets reading continue. Pass a function as `reason` when the
   * text is slow to build: it is not called once the limit on the number of issues is reached.
   */
  addIssue(
    code: ArgumentIssue["code"],
    offset: number | undefined,
    reason: string | (() => string),
  ): void;
  /** Warns that the config key at `offset` is the old name of a renamed flag or command. */
  warnRenamed(offset: number, key: string, newKey: string): void;
}

/**
 * The facts about a file that `createConfigFileReporter` takes. Positions and typo advice depend on
 * whether the file was parsed, like JSON, or imported, like JavaScript.
 */
interface FileDetails extends Pick<ConfigFileReporter, "typoAdviceAt" | "mayBeTextAt"> {
  readonly path: string;
  readonly isPipe: boolean;
  /** The text that goes after the file's name in a location, such as `:3:1`. */
  formatPosition(offset: number): string;
}

/** Creates a reporter that adds its issues and warnings to the lists in the context. */
export function createConfigFileReporter(
  details: FileDetails,
  { errors, warnings }: ConfigContext,
): ConfigFileReporter {
  const { path, isPipe } = details;
  const name = path === STANDARD_INPUT ? "<stdin>" : escapeInvisible(shorten(path, 1000));
  const locate = (offset: number | undefined): string =>
    offset === undefined ? name : name + details.formatPosition(offset);
  return {
    path: isPipe ? undefined : path,
    locate,
    typoAdviceAt: (offset) => details.typoAdviceAt(offset),
    mayBeTextAt: details.mayBeTextAt,
    addIssue(code, offset, reason) {
      const message = errors.full
        ? ""
        : `${locate(offset)}: ${typeof reason === "string" ? reason : reason()}`;
      errors.add({ kind: "file", issue: { code, message, source: "config" } });
    },
    warnRenamed(offset, key, newKey) {
      const change = `the key ${quoteText(key)} has been renamed to ${quoteText(newKey)}`;
      warnings.push(`${locate(offset)}: ${change}`);
    },
  };
}

/** Returns a function that formats an offset in `text` as `:line:column`, both counted from 1. */
export function createPositionFormatter(text: string): (offset: number) => string {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return (offset) => {
    // A binary search for the last line that starts at or before the offset.
    let low = 0;
    let high = lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return `:${low + 1}:${offset - (lineStarts[low] ?? 0) + 1}`;
  };
}
