import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inTurns, printTable } from "./figures.mjs";
import { timedScript } from "./start-up/timer.mjs";

/** The config file at the top of each project, which a search reaches from four folders below. */
const PROJECTS = {
  "no file": {},
  JSON: { ".shiprc.json": '{ "port": 80 }' },
  YAML: { ".shiprc.yaml": "port: 80" },
};

/** Writes one of `PROJECTS`, and returns the folder in which the search starts. */
function makeProject(folder, title) {
  const top = join(folder, "projects", title);
  mkdirSync(join(top, "a/b/c/d"), { recursive: true });
  const files = { ".git": "", "package.json": '{ "name": "site" }', ...PROJECTS[title] };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(top, name), text);
  return join(top, "a/b/c/d");
}

const SEARCHES = {
  argform: () => 'require("argform/files").configFiles({ name: "ship" })',
  // lilconfig reads no YAML itself, so it gets the parser that argform uses.
  lilconfig: (title) =>
    `require("lilconfig").lilconfigSync("ship", { stopDir, ${
      title === "YAML"
        ? 'searchPlaces: ["package.json", ".shiprc.json", ".shiprc.yaml"], loaders: { ".yaml": (_, text) => require("yaml").parse(text) }'
        : ""
    } }).search()?.config`,
  cosmiconfig: () =>
    'require("cosmiconfig").cosmiconfigSync("ship", { searchStrategy: "global", stopDir }).search()?.config',
};

/** The same argform program, with each peer to find its config. It times loading, searching and checking. */
function configProgram(name, title) {
  const prelude = `const cli = require("argform").command({ flags: { port: "ui16=8080" } });
    const stopDir = require("node:path").resolve("../../../..");
    cli.parse([]);
    process.stdout;`;
  const work = `done(cli.parse([], { config: ${SEARCHES[name](title)} }).flags.port)`;
  return timedScript(work, title === "no file" ? 8080 : 80, prelude);
}

export function benchmarkConfigSearch(project) {
  const names = Object.keys(SEARCHES);
  printTable("Finding and reading a config file in ms, and argform's share of that time", [
    ["Project", ...names],
    ...Object.keys(PROJECTS).map((title) => {
      const cwd = makeProject(project.folder, title);
      const scripts = names.map((name) => project.write(`${name}.cjs`, configProgram(name, title)));
      const figures = inTurns(scripts, 31, (script) => project.run([script], cwd));
      return [
        title,
        ...figures.map(({ figure, ratio }) => `${figure.toFixed(1)} (${(1 / ratio).toFixed(2)})`),
      ];
    }),
  ]);
}
