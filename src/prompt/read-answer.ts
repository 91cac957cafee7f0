// Reads the user's answer to one prompt from the terminal, key by key. This file handles the keys
// that end the prompt or suspend the program, and passes the others to line-editor.ts.

import { stderr, stdin } from "node:process";
import { isWindows } from "../runtime/host/environment";
import { captureKeys, type KeyListener } from "./keyboard";
import { createLineEditor, type EditorOptions, type LineEditor } from "./line-editor";
import { interrupt, onContinue, suspend, type InterruptSignal } from "./signal-keys";

const CTRL_C = "\x03";
const CTRL_D = "\x04";
const CTRL_Z = "\x1a";
const CTRL_BACKSLASH = "\x1c";

/** The event that ended a prompt: Enter, the end of the input, or a key that raises a signal. */
type Ending = "enter" | "end of input" | InterruptSignal;

/**
 * Whether the last key was a carriage return. A pasted CRLF must count as one Enter. The CR ends
 * one prompt, and the LF may not arrive until the next, so this state is kept between prompts.
 */
let followsCarriageReturn = false;

/**
 * Prints `heading` and the prompt, and reads one line from the terminal. Resolves to `undefined` on
 * Ctrl-D. Ctrl-C raises SIGINT, and also gives `undefined` if the program handles that signal.
 */
export async function readAnswer(
  heading: string,
  options: EditorOptions,
): Promise<string | undefined> {
  const editor = createLineEditor(options);
  const draw = (): void => {
    editor.draw();
  };
  const stopRedrawing = onContinue(draw);
  const endingPromise = editUntilEnd(editor);
  // `editUntilEnd` has already turned the terminal's echo off. The prompt is printed only now, so
  // that a secret stays hidden even if it is typed the moment that the prompt appears.
  stderr.write(heading);
  draw();

  const ending = await endingPromise;
  const answer = editor.text();
  stopRedrawing();
  editor.close();
  if (ending === "SIGINT" || ending === "SIGQUIT") await interrupt(ending);
  return ending === "enter" ? answer : undefined;
}

/** Passes keys to `editor` until one ends the prompt, then restores the terminal and resolves. */
async function editUntilEnd(editor: LineEditor): Promise<Ending> {
  let resolveEnding: (ending: Ending) => void;
  const endingPromise = new Promise<Ending>((resolve) => (resolveEnding = resolve));
  let hasEnded = false;
  let typeAhead = "";

  const handleKey: KeyListener = (text, key) => {
    const { sequence = "" } = key;
    // Node emits all the keys of a paste at once. Those after the first Enter are collected, and
    // are later put back into standard input for the next prompt.
    if (hasEnded) {
      typeAhead += sequence;
      return;
    }
    const completesCrlf = followsCarriageReturn && sequence === "\n";
    followsCarriageReturn = sequence === "\r";
    if (completesCrlf) return;

    const ending = endingOfKey(sequence, editor);
    if (ending) {
      hasEnded = true;
      resolveEnding(ending);
    } else if (sequence === CTRL_Z) suspend();
    else editor.press(text, key);
  };
  const handleEnd = (): void => {
    resolveEnding("end of input");
  };

  const release = captureKeys(handleKey);
  stdin.once("end", handleEnd);
  const ending = await endingPromise;
  stdin.off("end", handleEnd);
  // Put back the text that was pasted after Enter, for the next prompt, without a leading LF. Until
  // a prompt appears, the terminal turns each CR into LF. A CRLF that was pasted early therefore
  // arrives as two LFs, which `followsCarriageReturn` cannot detect. A blank line pasted right
  // after the answer looks the same, and is dropped too.
  await release(ending === "enter" ? typeAhead.replace(/^\n/, "") : "");
  return ending;
}

/**
 * Returns how a key ends the prompt, or `undefined` if it does not. Only the last character of
 * `sequence` is tested, because Node reports Escape and the key after it as one sequence.
 */
function endingOfKey(sequence: string, editor: LineEditor): Ending | undefined {
  if (/[\r\n]$/.test(sequence)) return "enter";
  if (sequence.endsWith(CTRL_C)) return "SIGINT";
  if (sequence.endsWith(CTRL_BACKSLASH) && !isWindows()) return "SIGQUIT";
  if (sequence.endsWith(CTRL_D) && editor.text() === "") return "end of input";
  return undefined;
}
