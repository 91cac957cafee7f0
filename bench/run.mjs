// Runs the packed package beside its peers. Every worker checks the values that it got.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { bundleSize } from "./bundle-size.mjs";
import { median, printTable } from "./figures.mjs";
import { installProject } from "./install.mjs";
import { instantiations, SUBJECTS } from "./instantiations.mjs";
import { LINE, PEERS } from "./peers.mjs";
import { startProgram } from "./start-programs.mjs";

const { folder, nodes } = installProject();
const times = (ratio) => `${ratio.toFixed(2)}x`;

function measure(node) {
  const work = (...args) => JSON.parse(execFileSync(node, args, { cwd: folder, encoding: "utf8" }));

  /** The peers take turns. A ratio is taken within a round, where the machine is equally busy. */
  function inTurns(names, count, figureOf) {
    const rounds = Array.from({ length: count }, () => names.map(figureOf));
    return names.map((_, order) => ({
      figure: median(rounds.map((round) => round[order])),
      ratio: median(rounds.map((round) => round[0] / round[order])),
    }));
  }

  function startUp(names, scenario, count) {
    const fileOf = (name) => `start-${name}.${scenario.loader === "import" ? "mjs" : "cjs"}`;
    for (const name of names)
      writeFileSync(join(folder, fileOf(name)), startProgram(name, scenario));
    return inTurns(names, count, (name) => work(fileOf(name)));
  }

  console.log(
    `\nNode ${work("-p", "JSON.stringify(process.version)")}, ${cpus().length} cores of ${cpus()[0].model}`,
  );
  const scenarios = [false, true].flatMap((isLarge) =>
    ["import", "require"].map((loader) => ({ loader, isLarge })),
  );
  printTable("Start-up", [
    ["Program", "argform (ms)", "commander (ms)", "argform's time"],
    ...scenarios.map((scenario) => {
      const [ours, theirs] = startUp(["argform", "commander"], scenario, 61);
      const title = `${scenario.isLarge ? "1,000" : "5"} flags, ${scenario.loader}`;
      return [title, ours.figure.toFixed(1), theirs.figure.toFixed(1), times(theirs.ratio)];
    }),
  ]);

  const names = Object.keys(PEERS);
  const cold = startUp(names, scenarios[0], 21);
  const warm = inTurns(names, 9, (name) => work("line-worker.mjs", name));
  printTable(LINE.join(" "), [
    ["Parser", "Start-up (ms)", "Warm (thousands a second)", "argform's warm time"],
    ...names.map((name, order) => [
      name,
      cold[order].figure.toFixed(1),
      (warm[order].figure / 1000).toFixed(0),
      times(1 / warm[order].ratio),
    ]),
  ]);

  const bulk = (name) => work("--expose-gc", "bulk-worker.mjs", name);
  printTable("1,000,000 arguments", [
    ["Arguments", "map(Number) (ms)", "argform (ms)", "argform's time"],
    ...["ints", "short floats", "17-digit floats"].map((kind) => {
      const [baseline, ours] = bulk(kind);
      return [
        kind,
        baseline.time.toFixed(1),
        ours.time.toFixed(1),
        times(ours.time / baseline.time),
      ];
    }),
  ]);
  printTable("Ten times the input", [
    ["Input", "Time", "Memory kept"],
    ...["arguments", "format"].map((name) => {
      const [small, large] = bulk(name);
      return [name, times(large.time / small.time), times(large.memory / small.memory)];
    }),
  ]);
}

nodes.forEach(measure);

printTable("Browser bundle", [
  ["Import", "Gzipped (kB)"],
  ...["parse", "command"].map((name) => [name, (bundleSize(name) / 1000).toFixed(1)]),
]);

printTable("Type checker", [
  ["Subject", "Instantiations"],
  ...Object.entries(SUBJECTS).map(([name, code]) => [name, String(instantiations(code))]),
]);
