// The programs of a user, which the release tests run under every host and bundler.
import { expect } from "chai";
import { spawn } from "../support/processes";
import { project, tarball } from "./install";

/** Code that parses, fails, prints help and reads each kind of config file. It sets `answers`. */
export const BODY = `
const cli = command({ name: "x", flags: { config: "s", wait: { type: "dur", env: "WAIT" } }, types: extras });
const config = configFiles({ flag: "config", parsers });
const wait = (file) => cli.parse(["--config", file], { config }).flags.wait;
const set = new FlagSet("x");
set.setOutput({ write() {} });
set.int("n", 0, "");
const attempt = (work) => { try { work(); } catch (error) { return error; } };
const answers = [
  ["a.json", "a.yaml", "a.toml"].map(wait).join(),
  attempt(() => cli.parse(["--wait=1"])) instanceof ArgumentError,
  attempt(() => set.parse(["-n=x"])).message,
  cli.help().split("\\n")[0],
].join("|");
`;
export const ANSWERS =
  '1000,2000,3000|true|invalid value "x" for flag -n: parse error|Usage: x [flags]';
const NAMES = {
  "": "ArgumentError, command",
  "/extras": "extras",
  "/files": "configFiles",
  "/flag": "FlagSet",
};
const importLines = (namesByEntry: object) =>
  Object.entries(namesByEntry)
    .map(([entry, names]) => `import { ${names} } from "argform${entry}";`)
    .join("");
const requireLines = (namesByEntry: object) =>
  Object.entries(namesByEntry)
    .map(([entry, names]) => `const { ${names} } = require("argform${entry}");`)
    .join("");
export const imports = importLines(NAMES);
export const requires = requireLines(NAMES);
const PARSERS =
  'import * as yaml from "yaml"; import * as toml from "toml-eslint-parser"; const parsers = { yaml, toml };';

const APP = `
const push = defineCommand({
  args: "dest:s",
  flags: { wait: "dur=1s" },
  run({ args, flags }) {
    if (args.dest === "nowhere") throw new UsageError("no such server");
    console.log(args.dest, flags.wait);
  },
});
const ship = defineCommand({ name: "ship", types: extras, flags: { config: "s" }, commands: { push } });
main(ship, { config: configFiles({ flag: "config" }) });
`;
const APP_NAMES = {
  "/app": "defineCommand, main, UsageError",
  "/extras": "extras",
  "/files": "configFiles",
};

/** The files of the test project. */
export const FILES = {
  "app.mjs": importLines(APP_NAMES) + APP,
  "app.cjs": requireLines(APP_NAMES) + APP,
  "app.json": '{"push": {"wait": "4s"}}',
  "a.json": '{"wait": "1s"}',
  "a.yaml": "wait: 2s",
  "a.toml": 'wait = "3s"',
  "main.mjs": `${imports} const parsers = {}; ${BODY} console.log(answers);`,
  "main.cjs": `${requires} const parsers = {}; ${BODY} console.log(answers);`,
  "bundled.mjs": `${imports} ${PARSERS} ${BODY} console.log(answers);`,
  "help.mjs":
    'import { command } from "argform"; command({ name: "x", flags: { a: { type: "s", env: "A" } } }).parseOrExit();',
};

/** Creates a project with the packed package, the config parsers, `FILES` and more packages. */
export const consumerProject = (...packages: string[]) =>
  project([tarball(), "yaml", "toml-eslint-parser", ...packages], FILES);

/** Checks that a command, run in a folder with `FILES`, behaves as app.mjs should. */
export function expectWorkingApp(cwd: string, program: string, ...args: string[]) {
  const run = (...argv: string[]) => spawn(program, [...args, ...argv], { cwd });
  const label = [program, ...args].join(" ");
  expect(run("--config", "app.json", "push", "web"), label).to.eql({
    status: 0,
    stdout: "web 4000\n",
    stderr: "",
  });
  for (const [argv, status, stream, pattern] of [
    [["push", "--help"], 0, "stdout", /^Usage: ship push /],
    [["push", "--wiat=1s", "web"], 2, "stderr", /^error: .*did you mean .?--wait/],
    [["push", "nowhere"], 2, "stderr", /^error: no such server\n/],
  ] as const) {
    const outcome = run(...argv);
    expect(outcome[stream], `${label}: ${outcome.stderr}`).to.match(pattern);
    expect(outcome.status, label).to.equal(status);
  }
}
