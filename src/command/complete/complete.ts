import type { ArgumentIssue } from "../../runtime/issue";
import type { Sources } from "../options/definition";
import { programNameOf, type Program } from "../compile/program";
import { foldArgv } from "../resolve/fold";
import { resolve } from "../resolve/resolve";
import { scanArgv } from "../scan/scan";
import { answerFor } from "./answer";
import type { CompletionRequest } from "./callback";
import { offersFor, type Offer } from "./offers";
import { argumentsIn, splitLine } from "./split-line";

interface Answer {
  /** Without what callbacks have only promised. */
  readonly issue: ArgumentIssue;
  readonly settled?: () => Promise<string>;
}

/** In milliseconds. The shell takes no key while it waits. */
const MAX_WAIT = 3000;

export function complete(
  program: Program,
  request: CompletionRequest,
  sources: Sources | undefined,
): Answer {
  const line = splitLine(request.line);
  const current = line.words.at(-1) ?? "";
  const scan = scanArgv(program.root, [
    ...request.aliased,
    ...argumentsIn(line, programNameOf(program)),
  ]);
  const usual: Offer[] = line.isRedirected
    ? [{ completer: "file", kept: "" }]
    : offersFor(scan, current);
  const offers = request.isCertain ? usual : [];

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

  const paths =
    callbacks.find(({ completer }) => completer === "file") ??
    callbacks.find(({ completer }) => completer === "dir");
  const answer = (): string =>
    answerFor(
      request,
      line,
      candidates,
      paths && { kept: paths.kept, onlyFolders: paths.completer === "dir" },
    );
  const settled = async (): Promise<string> => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([
      finished,
      new Promise((resolve) => (timer = setTimeout(resolve, MAX_WAIT))),
    ]);
    clearTimeout(timer);
    return answer();
  };
  return { issue: { code: "completion-requested", message: answer() }, settled };
}
