// Usage: node --expose-gc bulk-worker.mjs WORK. Prints the figures of one workload as JSON.
import { deepStrictEqual, strictEqual } from "node:assert";
import { compile } from "argform";
import { median } from "./figures.mjs";

const TEXTS = {
  ints: (index) => String(((index * 2654435761) % 2e9) - 1e9),
  "short floats": (index) => (((index * 2654435761) % 1e7) / 1000).toFixed(3),
  "17-digit floats": (index) => String(Math.sin(index + 1) * 1000),
};

/** Made anew for each run, as flat strings, so that no run gains from what the engine remembers. */
function words(kind, length) {
  return JSON.parse(JSON.stringify(Array.from({ length }, (_, index) => TEXTS[kind](index))));
}

function measure(work) {
  globalThis.gc();
  // The collector goes on sweeping on other threads, which would slow the work.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  const heap = process.memoryUsage().heapUsed;
  const start = performance.now();
  const result = work();
  const time = performance.now() - start;
  globalThis.gc();
  return { time, memory: process.memoryUsage().heapUsed - heap, result };
}

/** Runs both in turn, after two rounds of warming up, and gives the medians of each. */
function compare(first, second) {
  const rounds = Array.from({ length: 9 }, () =>
    [first(), second()].map(({ time, memory }) => ({ time, memory })),
  ).slice(2);
  return [0, 1].map((side) => ({
    time: median(rounds.map((round) => round[side].time)),
    memory: median(rounds.map((round) => round[side].memory)),
  }));
}

function parsing(form, kind, length) {
  const argv = words(kind, length);
  const run = measure(() => form.parse(argv));
  deepStrictEqual(run.result[0], argv.map(Number));
  return run;
}

function compiling(repeats) {
  const format = "is[]5f32 *b ".repeat(repeats);
  const run = measure(() => compile(format));
  strictEqual(run.result.usage.split(" ").length, 4 * repeats);
  return run;
}

function againstNumber(kind) {
  const form = compile(kind === "ints" ? "[]..i" : "[]..f64");
  const baseline = () => {
    const argv = words(kind, 1e6);
    return measure(() => argv.map(Number));
  };
  return compare(baseline, () => parsing(form, kind, 1e6));
}

function workload(name) {
  if (name === "format")
    return compare(
      () => compiling(800),
      () => compiling(8000),
    );
  if (name !== "arguments") return againstNumber(name);
  const form = compile("[]..i");
  return compare(
    () => parsing(form, "ints", 1e5),
    () => parsing(form, "ints", 1e6),
  );
}

console.log(JSON.stringify(workload(process.argv[2])));
