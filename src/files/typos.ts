import type { Format } from "./document";

type Slip = readonly [pattern: RegExp, advice: string];

export const SPACE_AFTER_COLON = "put a space after the colon";

const ODD_SPACE: Slip = [
  /[\xa0\u2000-\u200b\u202f\u3000]/,
  "this line has a no-break or other unusual space; type a plain one in its place",
];
const CURLY_QUOTES: Slip = [
  /[\u2018\u2019\u201c\u201d]/,
  "this line has typographic quotes; type straight ones",
];

/** What people type that looks right. No advice quotes the line, which may hold a secret. */
const SLIPS: Record<Format, readonly Slip[]> = {
  json: [
    ODD_SPACE,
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
    ODD_SPACE,
    [/(?:^|[:,[-])\s*\{\{/, "{{ starts a table in YAML; put the value in quotes"],
    [/(?:^|[{,])\s*[\w.-]+:(?!\/\/)[^\s,}]/, SPACE_AFTER_COLON],
    [/^\s*[\w.-]+\s*=/, 'YAML writes "key: value", with no "="'],
  ],
  toml: [
    ODD_SPACE,
    CURLY_QUOTES,
    [/^\s*[\w.-]+\s*:/, 'TOML writes "key = value", with no colon'],
    [/^[^"'#]*=\s*(?:True|False|TRUE|FALSE)\s*(?:#|$)/, "TOML spells true and false in lower case"],
    [
      /^[^"'#=]*=[\s[]*(?!(?:true|false|[-+]?[\d_.]+)\s*(?:[#,\]]|$))[^\s"'[\]{#]/,
      "text needs quotes, so put the value in double quotes",
    ],
  ],
};

/** Lines are cut, so that no pattern can be slow. */
const MAX_LINE = 2000;

export function slipOnLine(format: Format, text: string, at: number): string | undefined {
  const start = Math.max(at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1, at - MAX_LINE / 2);
  const [line = ""] = text.slice(start, start + MAX_LINE).split("\n", 1);
  if (line.startsWith("```")) return "remove the lines with ```, which are Markdown";
  return SLIPS[format].find(([pattern]) => pattern.test(line))?.[1];
}
