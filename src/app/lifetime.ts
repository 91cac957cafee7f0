import { exit, flushOutput, isClosedPipe, onStdoutClosed } from "../runtime/host/output";
import { endBySignal, onStopSignal, type StopSignal } from "../runtime/host/signals";
import type { Invocation } from "./invocation";

/** Why a run was stopped from outside. */
type Interrupt = StopSignal | "stdout closed";

/**
 * The cleanups and the interrupts of one call of `main`. When an interrupt arrives:
 *
 * 1. `signal` is aborted.
 * 2. The running `setup` or handler is awaited if it has read `signal`, and is otherwise abandoned.
 * 3. `main` calls `runCleanups`, and then `end`, which ends the process.
 */
export class Lifetime {
  /** The first interrupt, if there has been one. */
  interrupt: Interrupt | undefined = undefined;
  private readonly cleanups: (() => unknown)[] = [];
  private controller: AbortController | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;
  private abandonStep: (() => void) | undefined = undefined;
  private hasCleanedUp = false;
  private hasEnded = false;

  constructor(
    /** False if `main` was given `argv`, as in a test. The process is then left alone. */
    private readonly ownsProcess: boolean,
    /** The `signal` option of `main`. It aborts the handler's signal, but does not end the process. */
    private readonly callerSignal: AbortSignal | undefined,
  ) {
    if (ownsProcess) onStdoutClosed(this.handleClosedStdout);
  }

  /** Calls a `setup` or a handler, and resolves to its result, or to `undefined` if it is abandoned. */
  runStep(
    step: (invocation: Invocation) => unknown,
    { context, given }: Pick<Invocation, "context" | "given">,
  ): Promise<unknown> {
    let hasReadSignal = false;
    const readSignal = (): AbortSignal => {
      hasReadSignal = true;
      return this.signal();
    };
    const invocation = {
      context,
      given,
      defer: this.defer,
      get signal() {
        return readSignal();
      },
    };
    return new Promise((resolve, reject) => {
      this.abandonStep = () => {
        if (!hasReadSignal) resolve(undefined);
      };
      Promise.resolve(step(invocation)).then(resolve, reject);
    });
  }

  /** Awaits every cleanup, the last one first, and returns what they threw. */
  async runCleanups(): Promise<unknown[]> {
    const errors: unknown[] = [];
    for (let cleanup = this.cleanups.pop(); cleanup; cleanup = this.cleanups.pop()) {
      try {
        await cleanup();
      } catch (error) {
        errors.push(error);
      }
    }
    this.hasCleanedUp = true;
    return errors;
  }

  /** Whether `error` only says that work was aborted, which is expected and not worth a message. */
  isCausedByAbort(error: unknown): boolean {
    if (this.interrupt === "stdout closed" && isClosedPipe(error)) return true;
    const signal = this.controller?.signal;
    if (!signal?.aborted) return false;
    return error === signal.reason || Reflect.get(Object(error), "name") === "AbortError";
  }

  /** Removes the listeners. After an interrupt, also ends the process, and never resolves. */
  async end(): Promise<void> {
    if (this.interrupt) await flushOutput();
    if (this.interrupt === "stdout closed") exit();
    if (this.interrupt) endBySignal(this.interrupt);
    this.hasEnded = true;
    this.stopListening?.();
    this.callerSignal?.removeEventListener("abort", this.forwardAbort);
  }

  private readonly defer = (cleanup: () => unknown): void => {
    const given: unknown = cleanup;
    if (typeof given !== "function") throw new TypeError("defer: expected a function");
    if (this.hasCleanedUp) {
      // Work that outlived its handler has opened something. No later moment will come to close it.
      cleanup();
      return;
    }
    this.cleanups.push(cleanup);
    this.listen();
  };

  /** The controller is made on first use, so that a program which needs none starts faster. */
  private signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      if (this.interrupt) this.controller.abort();
      if (this.callerSignal?.aborted) this.forwardAbort();
      this.callerSignal?.addEventListener("abort", this.forwardAbort);
      this.listen();
    }
    return this.controller.signal;
  }

  private readonly forwardAbort = (): void => {
    this.controller?.abort(this.callerSignal?.reason);
  };

  /**
   * A listener cannot run while synchronous code is busy, so it would make Ctrl-C useless there.
   * That is why this is called only once there is a signal to abort or a cleanup to run.
   */
  private listen(): void {
    if (!this.ownsProcess || this.hasEnded) return;
    this.stopListening ??= onStopSignal((signal) => {
      if (this.interrupt) endBySignal(signal);
      this.stop(signal);
    });
  }

  private readonly handleClosedStdout = (): void => {
    // Output that goes on after `main` has resolved, as from a timer, would otherwise never end.
    if (this.hasEnded) exit();
    if (!this.interrupt) this.stop("stdout closed");
  };

  private stop(interrupt: Interrupt): void {
    this.interrupt = interrupt;
    this.controller?.abort();
    this.abandonStep?.();
  }
}
