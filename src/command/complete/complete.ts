// Tab completion. A shell's script runs the program again on each Tab, with `--complete-line` and
// the command line typed so far. The program prints an answer that lists the possible completions,
// called candidates, and the script shows them.
//
//   request.ts           checks cheaply, on every parse, whether this run could be such a call
//   protocol.ts           describes the call, and tells a real one from a command line that merely
//                         contains the text, such as `ship grep -- --complete-line`
//   shells/               has one file for each shell: its script, and its rules for quotes
//   candidate-sources.ts  decides what the argument under the cursor could be, such as a flag
//   answer.ts             writes the text that the script reads
//
// This file runs those steps, and calls the functions that the author gave as `complete` options.
import type { ArgumentIssue } from "../../runtime/issue";
import type { Sources } from "../options/definition";
import { programNameOf, type Program } from "../compile/program";
import { foldArgv } from "../resolve/fold";
import { resolve, resolveAsync } from "../resolve/resolve";
import { scanArgv } from "../scan/scan";
import { formatAnswer } from "./answer";
import type { CompletionRequest } from "./request";
import { ANY_PATH, findCandidateSources } from "./candidate-sources";
import { classifyRequest, type ScriptCall } from "./protocol";
import { ADAPTERS } from "./shells";

interface Answer {
  /**
   * The text for the shell, in the form of an issue: a `{ code, message }` object like those that
   * describe parse errors. `cli.parse` never prints, so it hands such text to its caller as an
   * issue, as it does for help. The code is `completion-requested`. The message lacks the
   * candidates of asynchronous `complete` callbacks.
   *
   * If it is unclear whether a script started the program, this issue is an error that says so.
   */
  readonly issue: ArgumentIssue;
  /** Waits for asynchronous callbacks, and resolves to the full answer. */
  readonly waitForCompletions?: () => Promise<string>;
}

/** The shell ignores the keyboard while it waits for the answer, so the wait must be short. */
const MAX_WAIT_MS = 3000;

/**
 * Handles a command line that may come from a completion script. There are three outcomes:
 *
 * - It does come from a script. The answer has the candidates.
 * - It is an ordinary command line. This returns undefined, and the caller parses it as usual.
 * - There is no way to tell. The answer has an error, so that a Tab never runs a command.
 *
 * `canAwait` is true for `cli.run` and `main`. They are asynchronous, so they can wait for
 * `waitForCompletions`. They are also the only callers that would go on to run the command's
 * handler.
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

  // Call the author's `complete` callbacks, and add what they return to `candidates`. A caller that
  // cannot wait, such as `cli.parse`, still gets the candidates of a synchronous callback. For such
  // a callback, the async function below reaches no `await`, and so finishes at once.
  const pending = found
    .filter((source) => source.kind === "callback")
    .map(async ({ callback, prefix }) => {
      // The callback gets the values of the flags so far, including the environment and config.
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
    waitForCompletions: () => waitAtMost(MAX_WAIT_MS, finished).then(answerSoFar),
  };
}

async function waitAtMost(milliseconds: number, work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([work, new Promise((wake) => (timer = setTimeout(wake, milliseconds)))]);
  clearTimeout(timer);
}
