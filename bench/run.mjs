// Runs the built package beside its peers. Every worker checks the values that it got.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { bundleSize } from "./bundle-size.mjs";
import { median, printTable } from "./figures.mjs";
import { instantiations, SUBJECTS } from "./instantiations.mjs";
import { LINE, PEERS } from "./peers.mjs";

function work(worker, args, options = []) {
  const command = [...options, join(import.meta.dirname, worker), ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

/** The peers take turns, so that a busy moment of the machine falls on all of them. */
function medians(mode, processes) {
  const names = Object.keys(PEERS);
  const rounds = Array.from({ length: processes }, () =>
    names.map((name) => work("line-worker.mjs", [name, mode])),
  );
  return Object.fromEntries(
    names.map((name, order) => [name, median(rounds.map((round) => round[order]))]),
  );
}

const times = (ratio) => `${ratio.toFixed(2)}x`;
const bulk = (name) => work("bulk-worker.mjs", [name], ["--expose-gc"]);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);

const cold = medians("cold", 21);
const warm = medians("warm", 5);
printTable(LINE.join(" "), [
  ["Parser", "Start-up (ms)", "argform's time", "Warm (thousands a second)", "argform's rate"],
  ...Object.keys(PEERS).map((name) => [
    name,
    cold[name].toFixed(1),
    times(cold.argform / cold[name]),
    (warm[name] / 1000).toFixed(0),
    times(warm.argform / warm[name]),
  ]),
]);

printTable("1,000,000 arguments", [
  ["Arguments", "map(Number) (ms)", "argform (ms)", "argform's time"],
  ...["ints", "short floats", "17-digit floats"].map((kind) => {
    const [baseline, ours] = bulk(kind);
    return [kind, baseline.time.toFixed(1), ours.time.toFixed(1), times(ours.time / baseline.time)];
  }),
]);

printTable("Ten times the input", [
  ["Input", "Time", "Memory kept"],
  ...["arguments", "format"].map((name) => {
    const [small, large] = bulk(name);
    return [name, times(large.time / small.time), times(large.memory / small.memory)];
  }),
]);

printTable("Browser bundle", [
  ["Import", "Gzipped (kB)"],
  ...["parse", "command"].map((name) => [name, (bundleSize(name) / 1000).toFixed(1)]),
]);

printTable("Type checker", [
  ["Subject", "Instantiations"],
  ...Object.entries(SUBJECTS).map(([name, code]) => [name, String(instantiations(code))]),
]);
