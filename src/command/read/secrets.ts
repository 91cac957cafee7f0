import { showWith } from "../../runtime/errors";
import type { ArgumentIssue } from "../../runtime/issue";
import { show } from "../../text/visible-text";
import type { Level } from "../define/level";
import { declaredIn, subtreeOf } from "../define/tree";
import { maskedLine } from "./masked-line";
import { retyped } from "./typographic-dash";
import { nameIn } from "./name-in";

/** A message quotes the word at its index, and at most this many after it. */
const QUOTED_AHEAD = 5;

/** Advice on a masked value, which may repeat the value or a part of it. */
const ADVICE = /(?<=\*\*\*" is (?:not|out)[^:;]*)[:;].*|[;?] [Ii]f ".*\*\*\*" is the value.*/;

/** The issues, with each secret of argv masked in their messages and caret lines. */
export function withoutSecrets(
  root: Level,
  argv: readonly string[],
  issues: readonly ArgumentIssue[],
): readonly ArgumentIssue[] {
  const flags = declaredIn(subtreeOf(root));
  if (!flags.some(({ options }) => options.secret)) return issues;
  const masked = maskedLine(flags, argv);
  return issues.map((issue) => {
    const { index = argv.length } = issue;
    const safe = argv
      .slice(index, index + QUOTED_AHEAD + 1)
      .reduce(
        (changed, word, order) => withMask(changed, word, masked[index + order] ?? word),
        issue,
      );
    showWith(safe, masked);
    return safe;
  });
}

function withMask(issue: ArgumentIssue, word: string, masked: string): ArgumentIssue {
  if (masked === word) return issue;
  // A message may quote the word, its name, the word as it was meant, or what a flag took of it.
  const tails = Array.from({ length: Math.min(word.length, masked.length) }, (_, start) =>
    word.slice(start),
  );
  const quoted = [...tails, retyped(word) ?? "", nameIn(word)].filter(
    (text) => !masked.startsWith(text),
  );
  const message = quoted.reduce(
    (text, secret) => text.replaceAll(show(secret), () => show(masked)),
    issue.message,
  );
  if (message === issue.message) return issue;
  const safe = { ...issue, message: message.replace(ADVICE, "") };
  delete safe.cause;
  return safe;
}
