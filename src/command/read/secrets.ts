import { showWith } from "../../runtime/errors";
import type { ArgumentIssue } from "../../runtime/issue";
import { nearest } from "../../text/nearest";
import { show } from "../../text/visible-text";
import type { Flag } from "../define/flag";
import type { Level } from "../define/level";
import { subtreeOf } from "../define/tree";
import { retyped } from "./typographic-dash";

const MASK = "***";

/**
 * The issues, with each secret of argv masked in their messages and caret lines. A faulty line may
 * misspell a flag or put it in the wrong place, so this looks at the words and not at the scan.
 */
export function withoutSecrets(
  root: Level,
  argv: readonly string[],
  issues: readonly ArgumentIssue[],
): readonly ArgumentIssue[] {
  const flags = subtreeOf(root).flatMap((level) => [...level.flags.values()]);
  if (!flags.some(({ options }) => options.secret)) return issues;
  const masked = maskedLine(flags, argv);
  return issues.map((issue) => {
    const { index = -1 } = issue;
    const changed = argv.slice(Math.max(0, index - 1), index + 6).flatMap((word, order) => {
      const shown = masked[Math.max(0, index - 1) + order] ?? word;
      return shown === word ? [] : { word, shown };
    });
    const safe = changed.reduce(rewrite, issue);
    showWith(safe, masked);
    return safe;
  });
}

function rewrite(
  issue: ArgumentIssue,
  { word, shown }: { word: string; shown: string },
): ArgumentIssue {
  const { code, index, span, flag, source } = issue;
  const quoted = [word, retyped(word), word.split("=", 1).join("")].flatMap((text) =>
    text === undefined || shown.startsWith(text) ? [] : show(text),
  );
  if (!quoted.some((text) => issue.message.includes(text))) return issue;
  const replaced = quoted.reduce(
    (text, secret) => text.replaceAll(secret, () => show(shown)),
    issue.message,
  );
  // What follows a verdict on a value is advice, which may repeat the value or a part of it.
  const message = replaced.replace(
    /^(.*?\*\*\*" is (?:not|out)[^:;]*).*|; if ".*\*\*\*" is the value.*/,
    "$1",
  );
  return {
    code,
    message,
    index,
    ...(span && { span }),
    ...(flag !== undefined && { flag, source }),
  };
}

function maskedLine(flags: readonly Flag[], argv: readonly string[]): string[] {
  const undashed = (word: string): string => word.replace(/^[-+\u2010-\u2015\u2212]+/, "");
  const all = flags.flatMap((flag) => flag.names.map((name) => ({ flag, name })));
  const secrets = all.filter(({ flag }) => flag.options.secret);
  const long = all.map(({ name }) => undashed(name)).filter((name) => name.length > 1);
  const meanings = new Map<string, Flag | undefined>();
  const secretNamed = (name: string): Flag | undefined => {
    if (!meanings.has(name)) {
      const meant = name.length > 1 && meanings.size < 1000 ? nearest(name, long) : undefined;
      meanings.set(
        name,
        secrets.find((secret) => [name, meant].includes(undashed(secret.name)))?.flag,
      );
    }
    return meanings.get(name);
  };

  let owed = { least: 0, most: 0 };
  return argv.map((word) => {
    if (typeof word !== "string") return word;
    const isPlain = undashed(word) === word;
    const isOwed =
      owed.most > 0 && (isPlain || (owed.least > 0 && !all.some(({ name }) => name === word)));
    owed = isOwed ? { least: owed.least - 1, most: owed.most - 1 } : { least: 0, most: 0 };
    if (isOwed) return MASK;
    if (isPlain) return word;

    const [name = ""] = word.split("=", 1);
    const letters =
      word.startsWith("--") || all.some((each) => each.name === name) ? [] : name.split("");
    const letter = letters.findIndex(
      (each, at) => at > 0 && secrets.some((secret) => secret.name === `-${each}`),
    );
    const whole = secretNamed(undashed(name));
    const flag = whole ?? (letter < 0 ? undefined : secretNamed(word.charAt(letter)));
    if (!flag) return word;
    const end = whole ? name.length : letter + 1;
    const { least, most } = flag.intake;
    owed = end < word.length ? { least: least - 1, most: least - 1 } : { least, most };
    return end < word.length ? word.slice(0, word[end] === "=" ? end + 1 : end) + MASK : word;
  });
}
