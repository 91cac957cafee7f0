import { nextTick, stdin } from "node:process";
import { emitKeypressEvents, type Key } from "node:readline";

/** Gets each key press. `text` is the character that was typed, and is undefined for a key such as an arrow. */
export type KeyListener = (text: string | undefined, key: Key) => void;

/**
 * Puts the terminal in raw mode and calls `listener` for each key. Returns a function that restores
 * the terminal and standard input. That function takes the text that was read but not used, and
 * puts it back into `process.stdin` for the next prompt or for the program.
 */
export function captureKeys(listener: KeyListener): (unusedText: string) => Promise<void> {
  const wasUntouched = stdin.readableFlowing === null;
  emitKeypressEvents(stdin);
  setBlocking(false);
  stdin.setRawMode(true).on("keypress", listener).resume();

  return async (unusedText) => {
    stdin.off("keypress", listener).pause().setRawMode(false);
    if (unusedText) stdin.unshift(unusedText);
    // Node acts on the pause in the next tick, which would stop a reader that had started by then.
    await new Promise((resolve) => {
      nextTick(resolve);
    });
    // A stream that was paused does not start when it gets a "data" listener, but a new one does.
    if (wasUntouched) Reflect.set(stdin, "readableFlowing", null);
    setBlocking(true);
  };
}

/** Empties the buffer of `process.stdin`. Returns whether it held more than white space. */
export function discardTypeAhead(): boolean {
  return stdin.readableLength > 0 && String(stdin.read()).trim() !== "";
}

/**
 * Node makes a terminal non-blocking when `process.stdin` is first used, after which
 * `readFileSync(0)` fails with EAGAIN. Only the stream's undocumented handle can undo that, so this
 * function does nothing in a runtime that has no such handle.
 */
function setBlocking(isBlocking: boolean): void {
  const handle: unknown = Reflect.get(stdin, "_handle");
  const method: unknown = Reflect.get(Object(handle), "setBlocking");
  if (typeof method === "function") method.call(handle, isBlocking);
}
