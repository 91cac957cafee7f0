import { exit } from "./output";

/**
 * The signals that ask a program to stop. Each has the exit status that a shell reports when the
 * signal kills a program, which is 128 plus the signal's number.
 */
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
 * Lets `signal` kill the process, as if no listener had caught it. The parent shell then knows that
 * the program was interrupted, and also stops the loop or script that ran it. Exiting with the
 * status 130 would not have that effect.
 */
export function endBySignal(signal: StopSignal): never {
  // Windows has no real signals. A process that sends one to itself just exits with status 1.
  if (process.platform !== "win32") {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
  // This line is reached on Windows, and in a container's first process (PID 1), which the kernel
  // does not kill for an unhandled signal.
  return exit(statusOfSignal(signal));
}
