// A prompt puts the terminal in raw mode, in which Ctrl-C, Ctrl-Z and Ctrl-\ arrive as ordinary
// characters. This file sends the signals that the terminal would otherwise have sent for them.

import { closeSync, openSync } from "node:fs";
import process from "node:process";
import { isWindows } from "../runtime/host/environment";
import { endBySignal } from "../runtime/host/signals";

/** The signals of the keys that end a program: Ctrl-C and Ctrl-\. */
export type InterruptSignal = "SIGINT" | "SIGQUIT";

/**
 * Raises `signal`, which ends the process unless the program listens for it. If the program
 * listens, the promise resolves after its listeners have been called. The caller must take the
 * terminal out of raw mode first.
 */
export async function interrupt(signal: InterruptSignal): Promise<void> {
  if (process.listenerCount(signal) === 0) {
    signalJob(signal);
    // The signal normally ends the process before this line. There are two exceptions: on Windows
    // the signal cannot be sent, and the first process of a container ignores it. `endBySignal`
    // then exits with status 130, which is how shells report Ctrl-C. Ctrl-\ gets the same status
    // here.
    endBySignal("SIGINT");
  }
  await new Promise<void>((resolve) => {
    // A signal listener does not keep Node running, so this timer does until the signal arrives.
    const keepAlive = setInterval(() => undefined, 1000);
    // This listener only detects that the signal has arrived, and must not affect other listeners.
    // Packages such as signal-exit end the process only if they are the signal's sole listener. So
    // this one runs first and removes itself before they count the listeners.
    process.prependOnceListener(signal, () => {
      clearInterval(keepAlive);
      resolve();
    });
    if (!signalJob(signal)) process.emit(signal, signal);
  });
}

/** Suspends the program as Ctrl-Z does. Raw mode is off until the program resumes, as by `fg`. */
export function suspend(): void {
  process.stdin.setRawMode(false);
  signalJob("SIGTSTP");
  process.stdin.setRawMode(true);
}

/**
 * Each time the program resumes after being suspended, turns raw mode on again and calls
 * `listener`. Returns a function that removes the listener.
 */
export function onContinue(listener: () => void): () => void {
  const handleContinue = (): void => {
    // The shell turned raw mode off while the program was suspended. Node does not know that, and
    // would ignore `setRawMode(true)` alone, so the mode is turned off first.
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

/**
 * Whether the process belongs to a terminal session. In a terminal, the shell gives each command
 * line its own process group, so the whole group can safely get a signal. Without a terminal, the
 * group may include a parent such as a test runner, which must not get the signal.
 */
function hasControllingTerminal(): boolean {
  try {
    closeSync(openSync("/dev/tty", "r"));
    return true;
  } catch {
    return false;
  }
}
