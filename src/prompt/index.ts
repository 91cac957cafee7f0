import { createInterface } from "node:readline";
import type { Question } from "../command/run/questions";
import { exit } from "../runtime/host/output";
import { escapeInvisible } from "../text/visible-text";
import { personAtTerminal } from "./terminal";

/** What a shell reports for a program that Ctrl-C has ended. */
const INTERRUPTED = 130;

/**
 * The `ask` of `run`, for terminals. It gives up at once in a pipe or in CI, and on Ctrl-D.
 * Ctrl-C ends the process with the status 130.
 */
export function ask(question: Question): Promise<string | undefined> {
  const { name, help, choices = [], secret, problem } = question;
  const terminal = personAtTerminal();
  if (!terminal) return Promise.resolve(undefined);
  const { input, output } = terminal;
  const prompt = `${escapeInvisible(name)}: `;
  const listed = choices.map((choice) => `  ${escapeInvisible(choice)}`);
  const above =
    problem === undefined
      ? [help, ...(listed.length > 0 ? ["One of:", ...listed] : [])]
      : [`error: ${problem}`];

  // With no output it echoes nothing. The terminal's own echo is off from here, before the prompt.
  const reader = createInterface({
    input,
    output: secret ? undefined : output,
    terminal: true,
    prompt,
    historySize: 0,
    completer:
      choices.length > 0
        ? (typed: string) => [choices.filter((choice) => choice.startsWith(typed)), typed]
        : undefined,
  });
  output.write(above.map((line) => line && `${line}\n`).join("") + (secret ? prompt : ""));
  reader.prompt();

  return new Promise((resolve) => {
    let answer: string | undefined;
    reader.once("line", (line) => {
      answer = line;
      reader.close();
    });
    reader.once("close", () => {
      if (secret || answer === undefined) output.write("\n");
      resolve(answer);
    });
    reader.once("SIGINT", () => {
      reader.close();
      exit(INTERRUPTED);
    });
  });
}
