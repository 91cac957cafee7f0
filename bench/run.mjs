// Runs the packed package beside its peers. Every program checks the values that it got.
// Usage: run.mjs [SECTION...]. With no section, it runs all of them.
import { cpus } from "node:os";
import { bundleSize } from "./bundle-size.mjs";
import { benchmarkConfigSearch } from "./config-search.mjs";
import { printTable } from "./figures.mjs";
import { HOSTS, installProject, pack } from "./install.mjs";
import { instantiations, SUBJECTS } from "./instantiations.mjs";
import { benchmarkManyArguments, benchmarkOneCommandLine } from "./parsing.mjs";
import { benchmarkStartUp } from "./start-up/index.mjs";

const TIMED_SECTIONS = {
  "start-up": benchmarkStartUp,
  config: benchmarkConfigSearch,
  warm: benchmarkOneCommandLine,
  bulk: benchmarkManyArguments,
};
const SECTIONS = [...Object.keys(TIMED_SECTIONS), "size"];

function printSizes(installedSize) {
  console.log(`\nInstalled size: ${(installedSize / 1000).toFixed(0)} kB`);
  printTable("Browser bundle", [
    ["Import", "Gzipped (kB)"],
    ...["parse", "command"].map((name) => [name, (bundleSize(name) / 1000).toFixed(1)]),
  ]);
  printTable("Type checker", [
    ["Subject", "Instantiations"],
    ...Object.entries(SUBJECTS).map(([name, code]) => [name, String(instantiations(code))]),
  ]);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
const unknown = chosen.find((name) => !SECTIONS.includes(name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". The sections are ${SECTIONS.join(", ")}.`);
  process.exit(2);
}

const { tarball, size } = pack();
const benchmarks = chosen.flatMap((name) => TIMED_SECTIONS[name] ?? []);
for (const host of benchmarks.length > 0 ? HOSTS : []) {
  const project = installProject(tarball, host);
  const version = project.run(["-p", "JSON.stringify(process.version)"]);
  console.log(`\nNode ${version} with ${host[1]}, on ${cpus().length} cores of ${cpus()[0].model}`);
  for (const benchmark of benchmarks) benchmark(project);
}
if (chosen.includes("size")) printSizes(size);
