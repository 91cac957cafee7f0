// Runs the packed package beside its peers. Every worker checks the values that it got.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { bundleSize } from "./bundle-size.mjs";
import { CONFIG_PEERS, configProgram, makeProject, PROJECTS } from "./config-search.mjs";
import { median, printTable } from "./figures.mjs";
import { installProject } from "./install.mjs";
import { instantiations, SUBJECTS } from "./instantiations.mjs";
import { LINE, PEERS } from "./peers.mjs";
import { REAL_ENV, REAL_LINE, realProgram, smallProgram } from "./start-programs.mjs";

const { folder, nodes, size } = installProject();
const times = (ratio) => `${ratio.toFixed(2)}x`;

function measure(node) {
  const env = { ...REAL_ENV, HOME: folder, TMPDIR: folder };
  /** A worker's figure is its last line. */
  const workIn = (cwd, ...args) =>
    JSON.parse(execFileSync(node, args, { cwd, env, encoding: "utf8" }).trim().split("\n").at(-1));
  const work = (...args) => workIn(folder, ...args);

  /** The peers take turns. A ratio is taken within a round, where the machine is equally busy. */
  function inTurns(names, count, figureOf) {
    const rounds = Array.from({ length: count }, () => names.map(figureOf));
    return names.map((_, order) => ({
      figure: median(rounds.map((round) => round[order])),
      ratio: median(rounds.map((round) => round[0] / round[order])),
    }));
  }

  function startUp(
    names,
    textOf,
    count,
    { loader = "import", isBundled = false, cwd = folder } = {},
  ) {
    const fileOf = (name) => join(folder, `start-${name}.${loader === "import" ? "mjs" : "cjs"}`);
    for (const name of names) {
      const outfile = fileOf(name);
      writeFileSync(outfile, textOf(name));
      if (isBundled)
        buildSync({
          entryPoints: [outfile],
          outfile,
          allowOverwrite: true,
          bundle: true,
          minify: true,
          platform: "node",
        });
    }
    return inTurns(names, count, (name) => workIn(cwd, fileOf(name), ...REAL_LINE));
  }

  console.log(
    `\nNode ${work("-p", "JSON.stringify(process.version)")}, ${cpus().length} cores of ${cpus()[0].model}`,
  );
  const prelude = 'process.getBuiltinModule("module").enableCompileCache();';
  const hasCache = work("-p", '"enableCompileCache" in require("module")');
  const scenarios = {
    import: { loader: "import" },
    require: { loader: "require" },
    "100 more commands, import": { loader: "import", more: 100 },
    "100 more commands, require": { loader: "require", more: 100 },
    bundled: { loader: "require", isBundled: true },
    ...(hasCache && { "import, compile cache": { loader: "import", prelude } }),
  };
  printTable("A real program, up to its first printed line", [
    ["Program", "argform (ms)", "commander (ms)", "argform's time"],
    ...Object.entries(scenarios).map(([title, scenario]) => {
      const [ours, theirs] = startUp(
        ["argform", "commander"],
        (name) => realProgram(name, scenario),
        61,
        scenario,
      );
      return [title, ours.figure.toFixed(1), theirs.figure.toFixed(1), times(theirs.ratio)];
    }),
  ]);

  printTable("Finding and reading a config file (ms)", [
    ["Project", ...CONFIG_PEERS, ...CONFIG_PEERS.slice(1).map((name) => `Share of ${name}`)],
    ...Object.keys(PROJECTS).map((title) => {
      const scenario = { loader: "require", cwd: makeProject(folder, title) };
      const all = startUp(CONFIG_PEERS, (name) => configProgram(name, title), 31, scenario);
      return [
        title,
        ...all.map(({ figure }) => figure.toFixed(1)),
        ...all.slice(1).map(({ ratio }) => times(ratio)),
      ];
    }),
  ]);

  const names = Object.keys(PEERS);
  const cold = startUp(names, smallProgram, 21);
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

console.log(`\nInstalled size: ${(size / 1000).toFixed(0)} kB`);

printTable("Browser bundle", [
  ["Import", "Gzipped (kB)"],
  ...["parse", "command"].map((name) => [name, (bundleSize(name) / 1000).toFixed(1)]),
]);

printTable("Type checker", [
  ["Subject", "Instantiations"],
  ...Object.entries(SUBJECTS).map(([name, code]) => [name, String(instantiations(code))]),
]);
