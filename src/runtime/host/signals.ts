import { exit } from "./output";

/** The signals that ask a program to stop, each with the status that a shell reports for it. */
const STOP_SIGNALS = { SIGINT: 130, SIGTERM: 143 };

/** SIGINT comes from Ctrl-C, and SIGTERM from `kill` or a service manager. */
export type StopSignal = keyof typeof STOP_SIGNALS;

/** The exit status that a shell reports for a program which `signal` has ended. */
export function statusOfSignal(signal: StopSignal): number {
  return STOP_SIGNALS[signal];
}

/** Calls `listener` on SIGINT and SIGTERM. Returns a function that removes the listener again. */
export function onStopSignal(listener: (signal: StopSignal) => void): () => void {
  const onInterrupt = (): void => {
    listener("SIGINT");
  };
  const onTerminate = (): void => {
    listener("SIGTERM");
  };
  process.on("SIGINT", onInterrupt).on("SIGTERM", onTerminate);
  return () => process.off("SIGINT", onInterrupt).off("SIGTERM", onTerminate);
}

/**
 * Ends the process as if it had never handled `signal`. A shell then knows that the program was
 * interrupted, and stops a loop or a script too, which it does not do for an exit status alone.
 */
export function endBySignal(signal: StopSignal): never {
  // Windows has no such signals: sending one to yourself there gives the status 1.
  if (process.platform !== "win32") {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
  // The first process of a container survives a signal that it does not handle.
  return exit(statusOfSignal(signal));
}
