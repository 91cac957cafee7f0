// Handles cleanups and Ctrl-C for `main`, the function of `argform/app` that runs a program. In the
// examples, `ship` is such a program.

import { exit, flushOutput, isClosedPipe, onStdoutClosed } from "../runtime/host/output";
import { endBySignal, onStopSignal, type StopSignal } from "../runtime/host/signals";
import type { Invocation } from "./invocation";

/** Why a run was stopped from outside. */
type Interrupt = StopSignal | "stdout closed";

/**
 * Manages the cleanups and the interrupts of one call of `main`. `main` calls the author's `setup`
 * functions, which prepare things such as connections, and then the handler, `run`. Each gets an
 * `invocation` object from this class. That object has `defer`, which registers a cleanup, and
 * `signal`, which is an AbortSignal.
 *
 * An interrupt is SIGINT, SIGTERM, or the closing of stdout, as in `ship | head`. When one arrives:
 *
 * 1. `invocation.signal` is aborted.
 * 2. If the running function has accessed `invocation.signal`, it is expected to stop by itself,
 *    and is awaited. Otherwise it cannot know about the interrupt, so `main` stops waiting for it.
 * 3. `main` calls `runCleanups`, and then `end`, which exits the process.
 */
export class Lifetime {
  /** The first interrupt, if there has been one. */
  interrupt: Interrupt | undefined = undefined;
  private readonly cleanups: (() => unknown)[] = [];
  private controller: AbortController | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;
  // Makes `runStep` stop waiting for the current `setup` or `run` function, unless that function
  // has accessed `invocation.signal`.
  private abandonStep: (() => void) | undefined = undefined;
  private hasCleanedUp = false;
  private hasEnded = false;

  constructor(
    /**
     * False if `main` was given `argv`, as in a test. No listeners are then added to the process,
     * and it is never exited.
     */
    private readonly ownsProcess: boolean,
    /** The `signal` option of `main`. It aborts `invocation.signal`, but exits nothing. */
    private readonly callerSignal: AbortSignal | undefined,
  ) {
    if (ownsProcess) onStdoutClosed(this.handleClosedStdout);
  }

  /**
   * Calls a `setup` or `run` function, and resolves to its result. If an interrupt arrives and the
   * function has not accessed `invocation.signal`, this resolves at once to `undefined`.
   *
   * `context` and `given` are passed on in the `invocation`. `context` is what the earlier `setup`
   * functions returned. `given` has the flags that argv, the environment or a config supplied.
   */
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

  /** Removes the listeners. After an interrupt, this exits the process and never resolves. */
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
      // The cleanups have already run, so this call comes from work that outlived its handler, such
      // as a timer. Nothing would run the new cleanup later, so it runs now.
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
   * Starts listening for SIGINT and SIGTERM. A second signal kills the process at once.
   *
   * With no listener, Ctrl-C ends the process even in a busy loop. With one, Ctrl-C does nothing
   * until the loop ends. So this is called only once there is an AbortSignal or a cleanup.
   */
  private listen(): void {
    if (!this.ownsProcess || this.hasEnded) return;
    this.stopListening ??= onStopSignal((signal) => {
      if (this.interrupt) endBySignal(signal);
      this.stop(signal);
    });
  }

  private readonly handleClosedStdout = (): void => {
    // `main` has already resolved, but something such as a timer is still writing. Errors from the
    // closed pipe are ignored, so without this exit the program could write forever.
    if (this.hasEnded) exit();
    if (!this.interrupt) this.stop("stdout closed");
  };

  private stop(interrupt: Interrupt): void {
    this.interrupt = interrupt;
    this.controller?.abort();
    this.abandonStep?.();
  }
}
