import { stderr } from "node:process";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { processVariable } from "../runtime/host/environment";
import { displayWidth } from "../text/display-width";
import type { KeyListener } from "./keyboard";

/** How the prompt for one answer looks and behaves. */
export interface EditorOptions {
  /** The text in front of the answer, such as `--token: `. */
  readonly prompt: string;
  /** Whether to hide what is typed. */
  readonly secret: boolean;
  /** The answers that Tab completes. */
  readonly choices: readonly string[];
}

/** Holds the answer while it is typed, and shows it on standard error. It reads no input itself. */
export interface LineEditor {
  /** Returns what has been typed so far. */
  text(): string;
  /** Inserts a character, or applies an editing key such as Backspace. */
  press: KeyListener;
  /** Prints the prompt, and the text unless it is a secret. */
  draw(): void;
  /** Moves the cursor to the next line. The editor cannot be used afterwards. */
  close(): void;
}

/** Returns the best editor that the terminal supports. */
export function createLineEditor(options: EditorOptions): LineEditor {
  // With TERM=dumb, readline does no editing, and would make Backspace a part of the answer.
  return processVariable("TERM") === "dumb" ? basicEditor(options) : readlineEditor(options);
}

/** Node's own editor, with cursor keys and completion. */
function readlineEditor({ prompt, secret, choices }: EditorOptions): LineEditor {
  const complete = (typed: string): [string[], string] => [
    choices.filter((choice) => choice.startsWith(typed)),
    typed,
  ];
  const readline = createInterface({
    // readline requires an input stream, but this one stays empty. `press` passes it the keys.
    input: new PassThrough(),
    output: secret ? undefined : stderr,
    terminal: true,
    prompt,
    historySize: 0,
    completer: choices.length > 0 ? complete : undefined,
  });
  return {
    text: () => readline.line,
    press(text, key) {
      readline.write(text, key);
    },
    draw() {
      if (secret) stderr.write(prompt);
      else readline.prompt(true);
    },
    close() {
      readline.write(undefined, { name: "return" });
      readline.close();
      if (secret) stderr.write("\n");
    },
  };
}

/** An editor that prints no escape sequences. It supports Backspace, Ctrl-U and Ctrl-W. */
function basicEditor({ prompt, secret }: EditorOptions): LineEditor {
  let line = "";
  const echo = (text: string): void => {
    if (!secret) stderr.write(text);
  };
  const erase = (ending: RegExp): void => {
    const erased = ending.exec(line)?.[0] ?? "";
    line = line.slice(0, line.length - erased.length);
    echo("\b \b".repeat(displayWidth(erased)));
  };
  return {
    text: () => line,
    press(text, { name, ctrl }) {
      if (name === "backspace") erase(/.$/su);
      else if (ctrl && name === "u") erase(/.*/s);
      else if (ctrl && name === "w") erase(/\S*\s*$/);
      else if (text !== undefined && !ctrl) {
        line += text;
        echo(text);
      }
    },
    draw() {
      stderr.write(prompt);
      echo(line);
    },
    close() {
      stderr.write("\n");
    },
  };
}
