// In raw mode, Ctrl-C, Ctrl-Z and Ctrl-\ arrive as characters. This file sends the signals that the
// terminal would have sent for them.

import { closeSync, openSync } from "node:fs";
import process from "node:process";
import { isWindows } from "../runtime/host/environment";
import { endBySignal } from "../runtime/host/signals";

/** The signals of the keys that end a program: Ctrl-C and Ctrl-\. */
export type InterruptSignal = "SIGINT" | "SIGQUIT";

/**
 * Raises `signal`, which ends the process unless the program listens for it. If the program does,
 * the promise resolves after its listeners have been called. Restore the terminal first.
 */
export async function interrupt(signal: InterruptSignal): Promise<void> {
  if (process.listenerCount(signal) === 0) {
    signalJob(signal);
    // This line is reached on Windows, and in the first process of a container.
    endBySignal("SIGINT");
  }
  await new Promise<void>((resolve) => {
    // Node would exit without waiting for a signal that is on its way.
    const keepAlive = setInterval(() => undefined, 1000);
    // Packages such as signal-exit count the listeners, so this one is gone before theirs run.
    process.prependOnceListener(signal, () => {
      clearInterval(keepAlive);
      resolve();
    });
    if (!signalJob(signal)) process.emit(signal, signal);
  });
}

/** Stops the program as Ctrl-Z does, with the terminal restored. Returns when the program continues. */
export function suspend(): void {
  process.stdin.setRawMode(false);
  signalJob("SIGTSTP");
  process.stdin.setRawMode(true);
}

/**
 * Each time the program continues after a stop, turns raw mode on again and calls `listener`.
 * Returns a function that ends this.
 */
export function onContinue(listener: () => void): () => void {
  const handleContinue = (): void => {
    // The shell has reset the terminal, but Node skips a mode that it believes to be set already.
    process.stdin.setRawMode(false).setRawMode(true);
    listener();
  };
  if (!isWindows()) process.on("SIGCONT", handleContinue);
  return () => process.off("SIGCONT", handleContinue);
}

/**
 * Sends `signal` to the whole process group, as a terminal does. A shell script or `npm run` that
 * started the program stops only if it gets the signal too. Returns false if the signal cannot be
 * sent, as on Windows or without Deno's permission.
 */
function signalJob(signal: NodeJS.Signals): boolean {
  if (isWindows()) return false;
  try {
    return process.kill(hasControllingTerminal() ? 0 : process.pid, signal);
  } catch {
    return false;
  }
}

/** Without a controlling terminal, the process group is not a shell's job, and may hold a test runner. */
function hasControllingTerminal(): boolean {
  try {
    closeSync(openSync("/dev/tty", "r"));
    return true;
  } catch {
    return false;
  }
}
