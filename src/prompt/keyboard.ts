// Takes over standard input for the length of one prompt, and then restores it, so that the program
// can read from it as if no prompt had run.

import { nextTick, stdin } from "node:process";
import { emitKeypressEvents, type Key } from "node:readline";

/** Receives each key press. `text` is its character, or undefined for a key such as Up. */
export type KeyListener = (text: string | undefined, key: Key) => void;

/**
 * Puts the terminal in raw mode, in which each key arrives at once and is not shown, and calls
 * `listener` for each key. Returns a function that restores the terminal and standard input. That
 * function takes the text that was read but not used, and puts it back into `process.stdin` for the
 * next prompt or for the program.
 */
export function captureKeys(listener: KeyListener): (unusedText: string) => Promise<void> {
  const wasUntouched = stdin.readableFlowing === null;
  emitKeypressEvents(stdin);
  setBlocking(false);
  stdin.setRawMode(true).on("keypress", listener).resume();

  return async (unusedText) => {
    stdin.off("keypress", listener).pause().setRawMode(false);
    if (unusedText) stdin.unshift(unusedText);
    // Node stops reading only on the tick after `pause()`, so wait for that tick. Otherwise the
    // caller could start reading standard input, and Node would then stop that new read.
    await new Promise((resolve) => {
      nextTick(resolve);
    });
    // Adding a "data" listener starts a stream that was never used, but not one that was paused.
    // Mark the stream as never used again, so that the program's own listener still starts it.
    if (wasUntouched) Reflect.set(stdin, "readableFlowing", null);
    setBlocking(true);
  };
}

/**
 * Discards input that was typed or pasted ahead, and is waiting in the buffer of `process.stdin`.
 * Returns whether there was anything but white space.
 */
export function discardTypeAhead(): boolean {
  return stdin.readableLength > 0 && String(stdin.read()).trim() !== "";
}

/**
 * Sets whether a read from the terminal waits for input. Node turns that off when `process.stdin`
 * is first used, after which the program's `readFileSync(0)` would fail with EAGAIN. Only the
 * stream's undocumented `_handle` can turn it on again. In a runtime without that property, this
 * function does nothing.
 */
function setBlocking(isBlocking: boolean): void {
  const handle: unknown = Reflect.get(stdin, "_handle");
  const method: unknown = Reflect.get(Object(handle), "setBlocking");
  if (typeof method === "function") method.call(handle, isBlocking);
}
