// Recognizes common mistakes in a config file, so that an error can say how to fix them. For the
// YAML line `port = 80`, the advice is to write "key: value".

import { InvalidFileError, type ConfigFormat } from "./document";

/** A pattern that matches a line with the typo, and what to tell the user. */
type Typo = readonly [pattern: RegExp, advice: string];

/** The advice for `key:value`, which YAML reads as one string. */
export const SPACE_AFTER_COLON_ADVICE = "put a space after the colon";

const UNUSUAL_SPACE: Typo = [
  /[\xa0\u2000-\u200b\u202f\u3000]/,
  "this line has a no-break or other unusual space; type a plain one in its place",
];
const CURLY_QUOTES: Typo = [
  /[\u2018\u2019\u201c\u201d]/,
  "this line has typographic quotes; type straight ones",
];

/** Returns a regex that matches `pattern` only outside quotes and before any comment. */
function outsideQuotes(pattern: RegExp): RegExp {
  return new RegExp(String.raw`^(?:[^"'#/]|"(?:\\.|[^"\\])*"|'[^']*')*?(?:${pattern.source})`);
}

/** Matches a string in double quotes that has a backslash which starts no valid escape. */
const BAD_ESCAPE = outsideQuotes(
  /"(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*\\(?!["\\/bfnrt]|u[\da-fA-F]{4})/,
);
/** Matches a string in double quotes that ends in one backslash, as `"C:\temp\"` does. */
const ESCAPED_CLOSING_QUOTE = outsideQuotes(/"(?:[^"\\]|\\[^"])*\\"[\s,\]}]*$/);
const TOML_BACKSLASH =
  "a backslash in double quotes starts an escape; write it as \\\\, or use single quotes";
const JSON_BACKSLASH = "a backslash starts an escape, so write it as \\\\";

/** Numbers that people write, and that neither JSON nor TOML allows. */
const NUMBER_TYPOS: readonly Typo[] = [
  [
    outsideQuotes(/(?:^|[=[,]|(?<!\d):)\s*[-+]?0\d+(?![\d:-])/),
    "a number cannot have a leading zero; remove the zero, or put the value in double quotes",
  ],
  [
    outsideQuotes(/(?:^|[:=[,])\s*[-+]?(?:\.\d+|\d+\.)\s*(?:[,\]}#/]|$)/),
    "a number needs a digit on each side of its decimal point, as in 0.5",
  ],
];

/**
 * Common mistakes that a parser's own message does not explain. The first that matches is used.
 * The advice never quotes the line, which may contain a secret.
 */
const TYPOS: Record<ConfigFormat, readonly Typo[]> = {
  json: [
    UNUSUAL_SPACE,
    CURLY_QUOTES,
    [
      /[:[,]\s*(?:True|False|TRUE|FALSE|None|Null|NULL|undefined)\b/,
      "JSON writes true, false and null in lower case",
    ],
    [
      /[:[,]\s*[-+]?(?:NaN|Infinity)\b/,
      'JSON has no NaN or Infinity; write it in quotes, as in "NaN"',
    ],
    [BAD_ESCAPE, JSON_BACKSLASH],
    [ESCAPED_CLOSING_QUOTE, JSON_BACKSLASH],
    ...NUMBER_TYPOS,
    [
      outsideQuotes(/(?:^|[:[,])\s*(?:\+\d|-?0[box][\da-fA-F]|-?\d+_\d)/),
      "write a number in decimal digits, with no plus sign or underscore",
    ],
    [outsideQuotes(/(?:^|[\s,{[])#|^\s*;/), "a comment in a JSON file starts with //"],
  ],
  yaml: [
    UNUSUAL_SPACE,
    [/^\s*(?:;|\/\/|\/\*)/, "a comment in YAML starts with #"],
    [/(?:^|[:,[-])\s*\{\{/, "{{ starts a table in YAML; put the value in quotes"],
    [/(?:^|[{,])\s*[\w.-]+:(?!\/\/)[^\s,}]/, SPACE_AFTER_COLON_ADVICE],
    [/^\s*[\w.-]+\s*=/, 'YAML writes "key: value", with no "="'],
    [
      /^[\s-]*[\w.-]+: +[^\s"'[{#&*!|>](?:[^#]|(?<! )#)*:(?: |$)/,
      "a value with a colon before a space needs quotes",
    ],
    [ESCAPED_CLOSING_QUOTE, "a backslash in double quotes starts an escape, so use single quotes"],
  ],
  toml: [
    UNUSUAL_SPACE,
    CURLY_QUOTES,
    [outsideQuotes(/(?:^|[\s"'\]])(?:;|\/\/|\/\*)/), "a comment in TOML starts with #"],
    [BAD_ESCAPE, TOML_BACKSLASH],
    [ESCAPED_CLOSING_QUOTE, TOML_BACKSLASH],
    ...NUMBER_TYPOS,
    [/^\s*[\w.-]+\s*:/, 'TOML writes "key = value", with no colon'],
    [/^[^"'#]*=\s*(?:True|False|TRUE|FALSE)\s*(?:#|$)/, "TOML writes true and false in lower case"],
    [
      /^[^"'#=]*=[\s[]*(?!(?:true|false|[-+]?[\d_.]+)\s*(?:[#,\]]|$))[^\s"'[\]{#]/,
      "text needs quotes, so put the value in double quotes",
    ],
  ],
};

const REMOVE_FENCE = "remove the lines with ```, which are Markdown";
const RESOLVE_CONFLICT = "resolve the merge conflict, and remove its markers";

/** Only this much of a line is examined, so that no pattern can be slow on a huge line. */
const MAX_LINE_LENGTH = 2000;

/**
 * Advice for a common typo on the line that contains `offset`, or undefined if there is none.
 * The patterns also match some valid lines, so call this only for a line that has an error.
 */
export function typoAdvice(format: ConfigFormat, text: string, offset: number): string | undefined {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const start = Math.max(lineStart, offset - MAX_LINE_LENGTH / 2);
  const [line = ""] = text.slice(start, start + MAX_LINE_LENGTH).split("\n", 1);
  if (line.startsWith("```")) return REMOVE_FENCE;
  if (/^(?:={7}|>{7}|\|{7})(?: |$)/.test(line)) return RESOLVE_CONFLICT;
  return TYPOS[format].find(([pattern]) => pattern.test(line))?.[1];
}

/**
 * Returns an error for markup that Git or Markdown left in the file: a merge conflict's marker such
 * as `<<<<<<<`, or a code fence around the file. Returns undefined if there is none.
 *
 * Parsers often fail on some other line because of such markup, so the whole text is searched. A
 * valid file can have such lines inside a string, so call this only for a file that failed to
 * parse.
 */
export function findForeignMarkup(text: string): InvalidFileError | undefined {
  const conflict = /^<{7}(?: |$)/m.exec(text);
  if (conflict)
    return new InvalidFileError(conflict.index, `this is a conflict marker; ${RESOLVE_CONFLICT}`);
  const trimmed = text.trim();
  const lastLine = trimmed.slice(trimmed.lastIndexOf("\n") + 1).trim();
  const fence = /^(?:```|~~~)/.exec(trimmed)?.[0] ?? /^(?:```|~~~)$/.exec(lastLine)?.[0];
  if (fence === undefined) return undefined;
  const message = `this is a code fence; ${REMOVE_FENCE.replace("```", fence)}`;
  return new InvalidFileError(text.indexOf(fence), message);
}
