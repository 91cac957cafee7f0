// Tab completion. A shell's script runs the program again on each Tab, with the command line typed
// so far, and shows the candidates that the program prints.
//
//   callback.ts           notices cheaply that a script may be calling
//   protocol.ts           describes the call, and tells it apart from a user's data
//   shells/               has one file for each shell: its script, and its rules for quotes
//   candidate-sources.ts  decides, from a normal scan, what the argument under the cursor could be
//   answer.ts             writes the text that the script reads
//
// This file runs those steps, and the author's `complete` callbacks.
import type { ArgumentIssue } from "../../runtime/issue";
import type { Sources } from "../options/definition";
import { programNameOf, type Program } from "../compile/program";
import { foldArgv } from "../resolve/fold";
import { resolve, resolveAsync } from "../resolve/resolve";
import { scanArgv } from "../scan/scan";
import { formatAnswer } from "./answer";
import type { CompletionRequest } from "./callback";
import { ANY_PATH, findCandidateSources } from "./candidate-sources";
import { classifyRequest, type ScriptCall } from "./protocol";
import { ADAPTERS } from "./shells";

interface Answer {
  /** An error, or a `completion-requested` whose message is the answer without asynchronous candidates. */
  readonly issue: ArgumentIssue;
  /** Waits for asynchronous callbacks, and resolves to the full answer. */
  readonly settled?: () => Promise<string>;
}

/** The shell ignores the keyboard while it waits for the answer, so the wait must be short. */
const MAX_WAIT_MS = 3000;

/**
 * Answers a Tab press with a `completion-requested` issue. Returns undefined if the request turns out
 * to be a user's data, which the caller then parses as usual, and an error if it could be either.
 * `canAwait` is true for callers that run handlers, which also wait for `settled`.
 */
export function complete(
  program: Program,
  request: CompletionRequest,
  sources: Sources | undefined,
  canAwait = false,
): Answer | undefined {
  const decision = classifyRequest(program.root, request, canAwait);
  if (decision.kind === "ordinary") return undefined;
  if (decision.kind === "unsure") return { issue: decision.issue };
  return answerCall(program, decision.call, sources, canAwait);
}

function answerCall(
  program: Program,
  call: ScriptCall,
  sources: Sources | undefined,
  canAwait: boolean,
): Answer {
  const shell = ADAPTERS[call.shell];
  const name = programNameOf(program);
  const line = shell.split(call.line, name);
  const beforeReplaced = call.line.slice(0, call.line.length - call.replaced.length);
  const keptByShell = shell.split(beforeReplaced, name).current;
  const tab = { version: call.version, line, keptByShell };
  const scan = scanArgv(program.root, [...call.leadingArgs, ...line.args]);

  const found = line.isRedirected ? [ANY_PATH] : findCandidateSources(scan, line.current);
  const candidates = found.flatMap((source) => (source.kind === "list" ? source.candidates : []));
  const pathSources = found.filter((source) => source.kind === "paths");
  const paths = pathSources.find(({ onlyFolders }) => !onlyFolders) ?? pathSources[0];

  // An async function runs synchronously up to its first `await`. So without `canAwait`, the
  // candidates of a synchronous callback are added before this function returns.
  const pending = found
    .filter((source) => source.kind === "callback")
    .map(async ({ callback, prefix }) => {
      const state = foldArgv(scan, sources?.env);
      const { flags } = canAwait
        ? await resolveAsync(state, sources, { isCompleting: true })
        : resolve(state, sources, { isCompleting: true });
      const returned = callback(line.current.slice(prefix.length), flags);
      const values: unknown = "then" in returned ? await returned : returned;
      for (const value of Array.isArray(values) ? values : []) {
        if (typeof value === "string") candidates.push({ text: prefix + value, help: "" });
      }
    });
  // A callback that throws only loses its own candidates.
  const finished = Promise.allSettled(pending);

  const answerSoFar = (): string => formatAnswer(shell, tab, candidates, paths);
  return {
    issue: { code: "completion-requested", message: answerSoFar() },
    settled: () => waitAtMost(MAX_WAIT_MS, finished).then(answerSoFar),
  };
}

async function waitAtMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([work, new Promise((wake) => (timer = setTimeout(wake, milliseconds)))]);
  clearTimeout(timer);
}
