// `argform/prompt` asks for missing values on a terminal. This file decides what is printed.
// `read-answer.ts` reads one answer with the terminal in raw mode, which is Node's only way to turn
// echo off. Raw mode also turns off the terminal's line editing and its keys for signals, so
// `line-editor.ts` and `signal-keys.ts` provide those. `keyboard.ts` takes over standard input for
// the prompt, and hands it back to the program afterwards.

import { stderr, stdin } from "node:process";
import type { Question } from "../command/run/questions";
import { processVariable } from "../runtime/host/environment";
import { escapeInvisible } from "../text/visible-text";
import { discardTypeAhead } from "./keyboard";
import { readAnswer } from "./read-answer";

/**
 * Asks the user for a missing value on the terminal. Pass this function as the `ask` option of
 * `main` or `cli.run`. It writes to standard error, lists the choices, does not show a secret, and
 * asks again if the answer is empty.
 *
 * It resolves to `undefined`, so that the usual "is required" error is printed, if the user presses
 * Ctrl-D, if standard input or standard error is not a terminal, or if the variable `CI` is set.
 * Ctrl-C raises SIGINT, and Ctrl-Z suspends the program until `fg`.
 *
 * @example
 * ```ts
 * import { defineCommand, main } from "argform/app";
 * import { ask } from "argform/prompt";
 *
 * const login = defineCommand({
 *   flags: { token: { type: "s", required: true, secret: true } },
 *   run({ flags }) {
 *     console.log(`The token has ${flags.token.length} characters.`);
 *   },
 * });
 *
 * // Without --token, this would prompt for it.
 * await main(login, { ask, argv: ["--token", "abc"] });
 * ```
 */
export async function ask(question: Question): Promise<string | undefined> {
  if (!canAsk()) return undefined;
  const { choices = [], secret, problem } = question;
  const name = escapeInvisible(question.name);

  // `problem` is set if this question was asked before. It says why that answer was rejected.
  let heading = problem === undefined ? introduction(question) : refusal(problem);
  for (;;) {
    const answer = await readAnswer(heading, { prompt: `${name}: `, secret, choices });
    if (answer !== "" || choices.includes("")) return answer;
    heading = `error: ${name} is required; type a value, or press Ctrl-D to give up\n`;
  }
}

/** Whether a person may be there to answer. A terminal is not proof, as some CI jobs have one. */
function canAsk(): boolean {
  const isCI = !["", "0", "false"].includes(processVariable("CI") ?? "");
  return !isCI && stderr.isTTY && stdin.isTTY;
}

/** The text above the first prompt of a question: its help and its choices. */
function introduction({ help, choices = [] }: Question): string {
  const lines = help ? [help] : [];
  if (choices.length > 0) {
    lines.push("One of:", ...choices.map((choice) => `  ${escapeInvisible(choice)}`));
  }
  return lines.map((line) => `${line}\n`).join("");
}

/**
 * Returns the error to print before a question is asked again, and discards any waiting input.
 *
 * A user may paste the answers to several questions at once. If one answer is invalid, the lines
 * after it must not be read as new attempts at the same question. One of them could be a password,
 * which this prompt would then show on the screen.
 */
function refusal(problem: string): string {
  const notice = discardTypeAhead() ? "The text after that answer was ignored.\n" : "";
  return `error: ${problem}\n${notice}`;
}
