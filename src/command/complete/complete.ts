import { withoutTerminalCodes } from "../../text/display-width";
import { escapeInvisible } from "../../text/visible-text";
import type { Sources } from "../define/definition";
import type { Level } from "../define/level";
import { summaryOf } from "../help/description";
import { foldArgv } from "../resolve/fold";
import { resolve } from "../resolve/resolve";
import { scanLine } from "../scan/scan";
import type { Request } from "./callback";
import { offersFor, type Candidate, type Offer } from "./offers";
import { argumentsIn, splitLine } from "./split-line";

type Kind = "words" | "files" | "dirs";

interface Answer {
  /** Without what callbacks have only promised. */
  readonly message: string;
  readonly settled: () => Promise<string>;
}

export function complete(root: Level, request: Request, sources: Sources | undefined): Answer {
  const line = splitLine(request.line);
  const current = line.words.at(-1) ?? "";
  const scan = scanLine(root, [...request.aliased, ...argumentsIn(line)]);
  const offers: Offer[] = line.isRedirected
    ? [{ completer: "file", kept: "" }]
    : offersFor(scan, current);

  const candidates = offers.flatMap((offer) => ("candidates" in offer ? offer.candidates : []));
  const callbacks = offers.filter((offer) => "completer" in offer);
  // An async function runs at once up to its first `await`, which only a promise reaches.
  const pending = callbacks.map(async ({ completer, kept }) => {
    if (typeof completer !== "function") return;
    const given = completer(
      current.slice(kept.length),
      resolve(foldArgv(scan), sources, { isCompleting: true }).flags,
    );
    const words: unknown = "then" in given ? await given : given;
    for (const word of Array.isArray(words) ? words : []) {
      if (typeof word === "string") candidates.push({ word: kept + word, help: "" });
    }
  });
  const finished = Promise.allSettled(pending);

  const asks = (wanted: string): boolean => callbacks.some(({ completer }) => completer === wanted);
  const kind = asks("file") ? "files" : asks("dir") ? "dirs" : "words";
  const answer = (): string => {
    const fitting = candidates.filter(
      ({ word }) => word.startsWith(current) && escapeInvisible(word) === word,
    );
    return printAnswer(request, kind, fitting, line.openQuote);
  };
  return { message: answer(), settled: () => finished.then(answer) };
}

function printAnswer(
  request: Request,
  offered: Kind,
  candidates: readonly Candidate[],
  openQuote: string,
): string {
  const { shell, version, line, replaced } = request;
  const oneKind = offered === "words" || candidates.length > 0 ? "words" : "files";
  const kind = version === 1 ? oneKind : offered;
  const kept = splitLine(line.slice(0, line.length - replaced.length)).words.at(-1) ?? "";
  const answers = candidates.map(({ word, help }) => {
    const summary = escapeInvisible(withoutTerminalCodes(summaryOf(help)));
    // Among file names, bash quotes every candidate itself.
    if (shell === "bash")
      return kind === "words"
        ? quoteForBash(word.slice(kept.length), openQuote)
        : word.slice(kept.length);
    if (shell === "zsh") return word.replace(/[\\:]/g, "\\$&") + (summary && `:${summary}`);
    return `${word}\t${summary}`;
  });
  return [kind, ...new Set(answers)].join("\n");
}

function quoteForBash(text: string, openQuote: string): string {
  if (openQuote === "'") return text.replaceAll("'", "'\\''");
  return text.replace(openQuote ? /["$`\\]/g : /[^\w./:=,+@%\x80-\uffff-]/g, "\\$&");
}
