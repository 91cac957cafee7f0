import type { ConfigFormat } from "./document";

/** A pattern that matches a line with the typo, and what to tell the user. */
type Typo = readonly [pattern: RegExp, advice: string];

/** The advice for `key:value`, which YAML reads as one string. */
export const SPACE_AFTER_COLON = "put a space after the colon";

const UNUSUAL_SPACE: Typo = [
  /[\xa0\u2000-\u200b\u202f\u3000]/,
  "this line has a no-break or other unusual space; type a plain one in its place",
];
const CURLY_QUOTES: Typo = [
  /[\u2018\u2019\u201c\u201d]/,
  "this line has typographic quotes; type straight ones",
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
      "JSON spells true, false and null in lower case",
    ],
    [
      /[:[,]\s*[-+]?(?:NaN|Infinity)\b/,
      'JSON has no NaN or Infinity; write it in quotes, as in "NaN"',
    ],
  ],
  yaml: [
    UNUSUAL_SPACE,
    [/(?:^|[:,[-])\s*\{\{/, "{{ starts a table in YAML; put the value in quotes"],
    [/(?:^|[{,])\s*[\w.-]+:(?!\/\/)[^\s,}]/, SPACE_AFTER_COLON],
    [/^\s*[\w.-]+\s*=/, 'YAML writes "key: value", with no "="'],
  ],
  toml: [
    UNUSUAL_SPACE,
    CURLY_QUOTES,
    [/^\s*[\w.-]+\s*:/, 'TOML writes "key = value", with no colon'],
    [/^[^"'#]*=\s*(?:True|False|TRUE|FALSE)\s*(?:#|$)/, "TOML spells true and false in lower case"],
    [
      /^[^"'#=]*=[\s[]*(?!(?:true|false|[-+]?[\d_.]+)\s*(?:[#,\]]|$))[^\s"'[\]{#]/,
      "text needs quotes, so put the value in double quotes",
    ],
  ],
};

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
  if (line.startsWith("```")) return "remove the lines with ```, which are Markdown";
  return TYPOS[format].find(([pattern]) => pattern.test(line))?.[1];
}
