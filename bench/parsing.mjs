// Times parsing alone: one short command line, and a million arguments.
import { inTurns, printTable } from "./figures.mjs";
import { EXPECTED, LINE, PEERS } from "./peers.mjs";
import { timedScript } from "./start-up/timer.mjs";

/** The source of a program that imports one parser, and parses the command line once. */
function parseOnce(name) {
  const { module, define, values } = PEERS[name];
  const result = `({ ${define} }).define(await import("${module}"))(${JSON.stringify(LINE)})`;
  return timedScript(`done(({ ${values} }).values(${result}))`, EXPECTED);
}

export function benchmarkOneCommandLine(project) {
  const names = Object.keys(PEERS);
  const scripts = names.map((name) => project.write(`once-${name}.mjs`, parseOnce(name)));
  const cold = inTurns(scripts, 21, (script) => project.run([script]));
  const warm = inTurns(names, 9, (name) => project.run(["line-worker.mjs", name]));
  printTable(LINE.join(" "), [
    ["Parser", "Start-up (ms)", "Warm (thousands a second)", "argform's share of its warm time"],
    ...names.map((name, index) => [
      name,
      cold[index].figure.toFixed(1),
      (warm[index].figure / 1000).toFixed(0),
      warm[index].ratio.toFixed(2),
    ]),
  ]);
}

export function benchmarkManyArguments(project) {
  const measure = (name) => project.run(["--expose-gc", "bulk-worker.mjs", name]);
  printTable("1,000,000 arguments", [
    ["Arguments", "map(Number) (ms)", "argform (ms)", "Share"],
    ...["ints", "short floats", "17-digit floats"].map((kind) => {
      const [{ time: baseline }, { time }] = measure(kind);
      return [kind, baseline.toFixed(1), time.toFixed(1), (time / baseline).toFixed(2)];
    }),
  ]);
  printTable("Growth for ten times the input", [
    ["Input", "Time", "Memory kept"],
    ...["arguments", "format"].map((name) => {
      const [small, large] = measure(name);
      return [name, (large.time / small.time).toFixed(1), (large.memory / small.memory).toFixed(1)];
    }),
  ]);
}
