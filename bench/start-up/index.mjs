// Times a whole tool in a new process, from before its first import to its handler's first output.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { inTurns, printTable } from "../figures.mjs";
import { PROGRAMS } from "./programs.mjs";
import { timedScript } from "./timer.mjs";
import { commandsOf, TOOL_ARGV, TOOL_RESULT } from "./tool.mjs";

const COMMAND_COUNTS = [2, 10, 100];
const ROUNDS = 61;

/** Other ways to ship a tool. Each has esbuild's options for it, or code that runs before it. */
const VARIANTS = {
  CommonJS: { esbuild: { format: "cjs" } },
  "Bundled and minified": { esbuild: { format: "cjs", bundle: true, minify: true } },
  "Compile cache": { prelude: 'process.getBuiltinModule("module").enableCompileCache?.();' },
};

/** Writes one library's program, and returns the path of the script that times it. */
function writeProgram(project, library, count, { esbuild, prelude } = {}) {
  const name = `tool-${library.replace(/\W/g, "")}`;
  const source = project.write(`${name}.mjs`, PROGRAMS[library](commandsOf(count)));
  if (!esbuild) {
    const script = timedScript(`await import("./${name}.mjs")`, TOOL_RESULT, prelude);
    return project.write(`time-${name}.mjs`, script);
  }
  const outfile = join(project.folder, `${name}.cjs`);
  buildSync({ entryPoints: [source], outfile, platform: "node", ...esbuild });
  return project.write(`time-${name}.cjs`, timedScript(`require("./${name}.cjs")`, TOOL_RESULT));
}

/** Returns a cell for each library: its time, and its share of commander's time. */
function measure(project, libraries, count, variant) {
  const scripts = libraries.map((library) => writeProgram(project, library, count, variant));
  const baseline = libraries.indexOf("commander");
  const figures = inTurns(
    scripts,
    ROUNDS,
    (script) => project.run([script, ...TOOL_ARGV]),
    baseline,
  );
  return figures.map(({ figure, ratio }) => `${figure.toFixed(1)} (${ratio.toFixed(2)})`);
}

export function benchmarkStartUp(project) {
  const libraries = Object.keys(PROGRAMS);
  const columns = COMMAND_COUNTS.map((count) => measure(project, libraries, count));
  printTable("Start-up in ms, and as a share of commander's", [
    ["Library", ...COMMAND_COUNTS.map((count) => `${count} commands`)],
    ...libraries.map((library, row) => [library, ...columns.map((column) => column[row])]),
  ]);

  const compared = ["argform/app", "argform command()", "commander"];
  printTable("Other ways to ship the tool with 10 commands", [
    ["Variant", ...compared],
    ...Object.entries(VARIANTS).map(([title, variant]) => [
      title,
      ...measure(project, compared, 10, variant),
    ]),
  ]);
}
