// Runs in Windows Node, in a project that has the packed package installed. It prints what it
// observes as JSON, and windows.test.ts makes the assertions. Starting Wine is slow, so everything
// is gathered in this one process.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { dirname } = require("node:path");
const { builtins, command } = require("argform");
const { configFiles, dir, file, path } = require("argform/files");

const requested = JSON.parse(fs.readFileSync("requested.json", "utf8"));
const project = process.cwd();
const HOME = "C:\\Users\\Me";

const cli = command({
  name: "ship",
  types: builtins.with(path, file, dir),
  envPrefix: "SHIP",
  flags: { config: "s", port: "i", out: "path", input: "file", root: "dir" },
});

/** The flags, or the error messages. */
function parse(argv, sources) {
  const result = cli.safeParse(argv, sources);
  return result.ok ? result.value.flags : result.issues.map(({ message }) => message).join("\n");
}

function write(name, content) {
  fs.mkdirSync(dirname(name), { recursive: true });
  fs.writeFileSync(name, content);
}

function parseWithFiles({ cwd, files = {}, argv = [], env = {} }) {
  for (const [name, text] of Object.entries(files)) write(name, text);
  if (!fs.existsSync(cwd)) fs.mkdirSync(cwd, { recursive: true });
  process.chdir(cwd);
  try {
    const config = configFiles({ name: "ship", flag: "config" });
    return parse(argv, { config, env: { USERPROFILE: HOME, ...env } });
  } finally {
    process.chdir(project);
    for (const name of Object.keys(files)) fs.rmSync(name);
  }
}

function runInCmd(commandLine) {
  const { status, stdout, stderr } = spawnSync(commandLine, { shell: true, encoding: "utf8" });
  return { status, stdout, stderr };
}

function mapValues(object, convert) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));
}

fs.mkdirSync(HOME, { recursive: true });
process.env.TEMP = "C:\\scratch";
fs.mkdirSync(process.env.TEMP);
write("C:\\t\\f.txt", "");
write("C:\\t\\folder\\inner.txt", "");
process.env.PATH = [dirname(process.execPath), process.env.PATH].join(";");
const install = runInCmd("cd fresh && npm install --offline --no-audit --no-fund");

console.log(
  JSON.stringify({
    platform: process.platform,
    install,
    parses: mapValues(requested.parses, parseWithFiles),
    commands: mapValues(requested.commands, runInCmd),
  }),
);
