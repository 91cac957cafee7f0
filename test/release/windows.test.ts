import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { recipeUnder } from "../support/cookbook";
import { describeWith, isInstalled, root, spawn, temporaryFolder } from "../support/processes";
import { project, succeed, tarball } from "./install";

const page = readFileSync(join(root, "docs/windows.md"), "utf8");

/** The rows of the first table under a heading of docs/windows.md. A cell is its code spans. */
function tableUnder(heading: string) {
  const [table = ""] = /(?:^\|.*\n)+/m.exec(page.split(`## ${heading}\n`)[1]!) ?? [];
  const rows = table.trim().split("\n").slice(2);
  if (rows.length === 0) throw new Error(`docs/windows.md has no table under "${heading}"`);
  const codeSpans = (cell: string) => [...cell.matchAll(/`(.*?)`/g)].map(([, code]) => code!);
  return rows.map((row) => row.split("|").slice(1, -1).map(codeSpans));
}

/** The command that the page says works in every shell. */
const PORTABLE_COMMAND = /```sh\n(.*)\n```/.exec(page)![1]!;

/** The README's first command, after its `npm ci`, for the copy of the package in a project. */
function readmeCommand(projectFolder: string) {
  const readme = readFileSync(join(root, "README.md"), "utf8");
  const [, commandLine] = /```sh\nnpm ci && (.*)\n/.exec(readme)!;
  return commandLine!.replace("dist/", `${projectFolder}/node_modules/argform/dist/`);
}

const PRINT_ARGV = "#!/usr/bin/env node\nconsole.log(JSON.stringify(process.argv.slice(2)));";

const SHIP = `
import { builtins, command } from "argform";
import { configFiles, path } from "argform/files";
const cli = command({
  name: "ship",
  envPrefix: "SHIP",
  types: builtins.with(path),
  flags: { config: "s", port: { type: "i", help: "Port to use." }, out: "path", paths: { type: "[]..path", separator: "," } },
});
await cli.run({ "": ({ flags }) => console.log(JSON.stringify(flags)) }, undefined, { config: configFiles({ flag: "config" }) });
`;

const APP = `
import { defineCommand, main } from "argform/app";
import { configFiles } from "argform/files";
const ship = defineCommand({
  name: "ship",
  flags: { config: "s", port: "i" },
  run({ flags }, { defer }) {
    defer(() => console.log("cleaned up"));
    console.log(flags.port);
  },
});
await main(ship, { config: configFiles({ flag: "config", modules: true }) });
`;

const raw = String.raw;
const WORK = raw`C:\Users\Me\work`;

interface ParseCase {
  cwd: string;
  files?: Record<string, string>;
  argv?: string[];
  env?: Record<string, string>;
  /** The flags, or a pattern for the error message. */
  expected: object | RegExp;
}

const rcIn = (folder: string) => ({ [`${folder}\\.shiprc`]: '{"port": 1}' });
const skipped = (folder: string, cwd = `${folder}\\sub`) => ({
  cwd,
  files: rcIn(folder),
  expected: {},
});
const found = (folder: string) => ({ ...skipped(folder), expected: { port: 1 } });
const inConfig = (extension: string, text: string, expected: object) => ({
  cwd: WORK,
  files: { [`${WORK}\\ship.config.${extension}`]: text },
  expected,
});
const inArgv = (argv: string[], expected: object) => ({ cwd: WORK, argv, expected });
const CONTROL = /control character; in double quotes a backslash starts an escape/;

const PARSES: Record<string, ParseCase> = {
  "finds a file in a parent folder": found(WORK),
  "finds a file in the home folder": found(raw`C:\Users\Me`),
  "finds a project outside the home folder": found(raw`C:\projects`),
  "finds a project whose name only starts like a shared folder": found(raw`C:\Users\Publicity`),
  "finds a project in a subfolder of %TEMP%": found(raw`C:\scratch\project`),
  "stops at a home folder typed in lower case": skipped(raw`C:\Users`, raw`c:\users\me\x`),
  "stops at a home folder typed in upper case": skipped(raw`C:\Users`, raw`C:\USERS\ME\X`),
  "stops at a %USERPROFILE% written with slashes": {
    ...skipped(raw`C:\Users`, WORK),
    env: { USERPROFILE: "c:/users/ME/" },
  },
  "skips the root of a drive": skipped("C:"),
  "skips the system's temporary folder": skipped(raw`C:\windows\temp`),
  "skips the system's temporary folder in upper case": skipped(raw`C:\WINDOWS\TEMP`),
  "skips a subfolder of the system's temporary folder": skipped(raw`C:\windows\temp\a`),
  "skips %TEMP%": skipped(raw`C:\scratch`),
  "skips %PUBLIC%": skipped(raw`C:\Users\Public`),
  "skips a subfolder of %PUBLIC%": skipped(raw`C:\Users\Public\Documents`),
  "skips %ProgramData%": skipped(raw`C:\ProgramData`),
  "reads a file in a shared folder if the config flag names it": {
    ...found(raw`C:\windows\temp`),
    argv: ["--config", raw`C:\windows\temp\.shiprc`],
    expected: { config: raw`C:\windows\temp\.shiprc`, port: 1 },
  },
  "reads the user's file under %APPDATA%": {
    cwd: WORK,
    files: { [raw`C:\Users\Me\Roaming\ship\config.toml`]: "\ufeffport = 2\r\nout = 'a/b'\r\n" },
    env: { APPDATA: raw`C:\Users\Me\Roaming` },
    expected: { port: 2, out: raw`C:\Users\Me\Roaming\ship\a\b` },
  },
  "reads no file for --config NUL": {
    ...found(WORK),
    argv: ["--config", "NUL"],
    expected: { config: "NUL" },
  },

  "refuses escapes in JSON": inConfig("json", raw`{"out": "C:\temp\new"}`, CONTROL),
  "refuses escapes in TOML": inConfig("toml", raw`out = "C:\temp\new"`, CONTROL),
  "refuses escapes in YAML": inConfig("yaml", raw`out: "C:\Program Files"`, CONTROL),
  "refuses escapes in a relative path": inConfig("json", raw`{"out": "logs\today"}`, CONTROL),
  "refuses a quote in a file": inArgv(["--input", raw`C:\t" -v`], /remove the backslash/),
  "refuses a quote in a directory": inArgv(["--root", raw`C:\t" -v`], /remove the backslash/),
  "accepts slashes": inConfig("json", '{"out": "C:/temp/new"}', { out: "C:/temp/new" }),
  "accepts doubled backslashes": inConfig("json", raw`{"out": "C:\\temp\\new"}`, {
    out: raw`C:\temp\new`,
  }),
  "accepts single quotes": inConfig("yaml", raw`out: 'C:\temp\new'`, { out: raw`C:\temp\new` }),
  "accepts a file and a directory that exist": inArgv(
    ["--input", raw`c:\T\F.TXT`, "--root", "C:/t/"],
    { input: raw`c:\T\F.TXT`, root: "C:/t/" },
  ),
  "shows a path in a message as it was typed": inArgv(
    ["--input", raw`C:\Users\me\none`],
    /^--input: "C:\\Users\\me\\none" is not a valid file: it does not exist$/,
  ),
  "shows the path of a config file as it is": inConfig(
    "json",
    '{"port": "x"}',
    /^C:\\Users\\Me\\work\\ship\.config\.json:1:10: /,
  ),
};
for (const out of ["D:rel", "d:", "NUL", "nul:", "CON", "COM1", raw`\logs`, raw`\\server\share`]) {
  PARSES[`keeps ${out} in a config file`] = inConfig("json", JSON.stringify({ out }), { out });
}
for (const [out, joined] of [
  ["null", raw`${WORK}\null`],
  [raw`..\logs`, raw`C:\Users\Me\logs`],
]) {
  PARSES[`starts ${out} from the config file's folder`] = inConfig(
    "json",
    JSON.stringify({ out }),
    { out: joined },
  );
}

const CMD_QUOTING = tableUnder("Quoting in cmd");
/** Wine's cmd cannot run the .cmd shims that npm writes, so start the installed script directly. */
const withoutShim = (commandLine: string) =>
  commandLine.replace("argform", raw`node fresh\node_modules\argform\dist\cli.mjs`);
const COMMANDS = {
  portable: withoutShim(PORTABLE_COMMAND),
  readme: readmeCommand("fresh"),
  executableHelp: withoutShim("argform --help"),
  executableError: withoutShim("argform i x"),
  app: "node app.mjs --config ship.config.mjs",
  appHelp: "node app.mjs --help",
  help: "node ship.mjs --help",
  lostFlag: raw`node ship.mjs --out "C:\my dir\" --port 1`,
  quotedVariable: raw`set SHIP_OUT="C:\my dir"&& node ship.mjs`,
  lowerCaseVariable: "set ship_port=80&& node ship.mjs",
  home: raw`set USERPROFILE=C:\Users\Me&& node ship.mjs --out ~\a`,
  piped: "type piped.json | node ship.mjs --config -",
  utf16: "node ship.mjs --config utf16.yaml",
  wildcard: "node argv.cjs *.json",
  completion: 'node ship.mjs --complete-line fish/2 "ship --paths a,C:/t/f" :',
  dotenv: "set ship_port=81&& node dotenv.mjs",
  ...Object.fromEntries(CMD_QUOTING.map(([typed]) => [typed![0], `node argv.cjs ${typed![0]}`])),
};

const windowsNode = process.env.ARGFORM_WINDOWS_NODE;
const canRunWindowsNode = Boolean(windowsNode) && isInstalled("wine");
if (!canRunWindowsNode) {
  console.log("Skipping Windows: it needs wine, and the path of node.exe in ARGFORM_WINDOWS_NODE.");
}

(canRunWindowsNode ? describe : describe.skip)("the packed package in Windows Node", () => {
  let observed: any;

  before(() => {
    const parses = Object.entries(PARSES).map(([title, { cwd, files, argv, env }]) => [
      title,
      { cwd, files, argv, env },
    ]);
    const folder = project([tarball(), "yaml@2", "toml-eslint-parser@1"], {
      "checks.cjs": readFileSync(join(__dirname, "windows-checks.cjs"), "utf8"),
      "requested.json": JSON.stringify({ parses: Object.fromEntries(parses), commands: COMMANDS }),
      "ship.mjs": SHIP,
      "app.mjs": APP,
      "ship.config.mjs": "export default { port: 5 };",
      "argv.cjs": PRINT_ARGV,
      "piped.json": '{"port": 3}\r\n',
      "dotenv.mjs": ts.transpile(recipeUnder("A .env file"), {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ES2022,
      }),
      ".env": "SHIP_PORT=80\r\n",
    });
    writeFileSync(join(folder, "utf16.yaml"), "\ufeffport: 4\r\n", "utf16le");
    prepareOfflineInstall(folder);
    observed = JSON.parse(runUnderWine(folder, "checks.cjs"));
    expect(observed.platform).to.equal("win32");
  });

  for (const [title, { expected }] of Object.entries(PARSES)) {
    it(title, () => {
      if (expected instanceof RegExp) expect(observed.parses[title]).to.match(expected);
      else expect(observed.parses[title]).to.eql(expected);
    });
  }

  /** The output of one of `COMMANDS`, which must have succeeded. */
  function stdoutOf(name: string): string {
    const { status, stdout, stderr } = observed.commands[name];
    expect({ status, stderr }).to.eql({ status: 0, stderr: "" });
    return stdout;
  }

  it("installs with Windows npm, and runs the executable", () => {
    expect(observed.install.status, observed.install.stderr).to.equal(0);
    expect(stdoutOf("portable")).to.include("localhost").and.include("443");
    expect(stdoutOf("readme")).to.include("you?").and.include("2.71");
    expect(stdoutOf("executableHelp")).to.include("Usage: argform");
    expect(observed.commands.executableError.status).to.equal(1);
    expect(observed.commands.executableError.stderr).to.include('"x" is not a valid int');
  });

  it("runs an argform/app program that has a config module", () => {
    expect(stdoutOf("app")).to.equal("5\ncleaned up\n");
    expect(stdoutOf("appHelp")).to.include("Usage: ship");
  });

  it("prints help", () => {
    expect(stdoutOf("help")).to.include("Usage: ship").and.include("Port to use.");
  });

  it("explains a backslash before cmd's closing quote", () => {
    expect(observed.commands.lostFlag.status).to.equal(2);
    expect(observed.commands.lostFlag.stderr).to.include("remove the backslash before the closing");
  });

  it("explains quotes that cmd kept in a variable", () => {
    expect(observed.commands.quotedVariable.stderr).to.match(/SHIP_OUT.*remove the quotes/);
  });

  it("reads a variable in any case", () => {
    expect(JSON.parse(stdoutOf("lowerCaseVariable"))).to.eql({ port: 80 });
  });

  it("lets a variable in any case win over the cookbook's .env file", () => {
    expect(stdoutOf("dotenv")).to.equal("{ port: 81 }\n");
  });

  it("expands ~ before a backslash", () => {
    expect(JSON.parse(stdoutOf("home"))).to.eql({ out: raw`C:\Users\Me\a` });
  });

  it("reads a config from a pipe, and from a UTF-16 file", () => {
    expect(JSON.parse(stdoutOf("piped"))).to.eql({ config: "-", port: 3 });
    expect(JSON.parse(stdoutOf("utf16"))).to.eql({ config: "utf16.yaml", port: 4 });
  });

  it("completes a file as a file, and a folder as a folder", () => {
    const candidates = stdoutOf("completion").trim().split(/\s+/).slice(1);
    expect(candidates).to.have.members(["a,C:/t/f.txt", "a,C:/t/folder/"]);
  });

  it("leaves wildcards alone", () => {
    expect(JSON.parse(stdoutOf("wildcard"))).to.eql(["*.json"]);
  });

  for (const [typed, received] of CMD_QUOTING) {
    it(`receives from cmd what the manual says for ${typed}`, () => {
      expect(JSON.parse(stdoutOf(typed![0]!))).to.eql(received);
    });
  }
});

/**
 * Makes the subfolder `fresh`, a project that Windows npm can install without a network: it names
 * the tarball, and a tarball of each package that argform depends on.
 */
function prepareOfflineInstall(folder: string) {
  const fresh = join(folder, "fresh");
  mkdirSync(fresh);
  const names = Object.keys(module.require("../../package.json").dependencies);
  const sources = [tarball(), ...names.map((name) => join(folder, "node_modules", name))];
  const packed = JSON.parse(
    succeed(fresh, "npm", "pack", "--json", "--ignore-scripts", ...sources),
  );
  const dependencies = Object.fromEntries(
    packed.map(({ name, filename }: any) => [name, `file:${filename}`]),
  );
  writeFileSync(join(fresh, "package.json"), JSON.stringify({ dependencies }));
}

/** Runs a script in Windows Node, in a new Wine prefix, and returns its output. */
function runUnderWine(cwd: string, script: string) {
  const scratch = temporaryFolder();
  const env = {
    PATH: process.env.PATH,
    HOME: scratch,
    LANG: "C.UTF-8",
    WINEPREFIX: join(scratch, "wine"),
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
  };
  const wine = (...args: string[]) => {
    // Windows Node fails with EBADF when its output is a Unix pipe, so the output goes to a file.
    const log = join(scratch, "output.txt");
    const output = openSync(log, "w");
    const { status } = spawnSync("wine", args, {
      cwd,
      env,
      stdio: ["ignore", output, output],
      timeout: 600_000,
    });
    closeSync(output);
    const text = readFileSync(log, "utf8");
    expect(status, text).to.equal(0);
    return text;
  };
  try {
    wine("wineboot", "-i");
    wine("winecfg", "-v", "win10");
    return wine(windowsNode!, script);
  } finally {
    // The prefix can be removed only after its server has exited.
    spawnSync("wineserver", ["--wait"], { env, timeout: 60_000 });
  }
}

describeWith("pwsh", "quoting through npm's .ps1 shim", () => {
  const rows = tableUnder("Quoting in PowerShell").map(([typed, received, quoted]) => ({
    typed: typed![0]!,
    received,
    quoted: quoted![0]!,
  }));
  const needNoQuotes = ["-c ship.yaml", "--config=ship.yaml", "--tag a --tag b"];
  const commandLines = [...rows.flatMap(({ typed, quoted }) => [typed, quoted]), ...needNoQuotes];
  let outputs: string[];
  const argvFor = (commandLine: string) => JSON.parse(outputs[commandLines.indexOf(commandLine)]!);

  before(async () => {
    const folder = project([tarball()], { "argv.cjs": PRINT_ARGV });
    // npm writes its shims only on Windows, so call the module with which it writes them.
    const npm = process.env
      .PATH!.split(delimiter)
      .map((directory) => join(directory, "npm"))
      .find(isInstalled)!;
    const writeShims = createRequire(realpathSync(npm))("cmd-shim");
    await writeShims(join(folder, "argv.cjs"), join(folder, "bin/ship"));
    await writeShims(
      join(folder, "node_modules/argform/dist/cli.mjs"),
      join(folder, "bin/argform"),
    );
    const script = [
      "Set-Alias ship ./bin/ship.ps1",
      "Set-Alias argform ./bin/argform.ps1",
      ...commandLines.map((commandLine) => `ship ${commandLine}`),
      PORTABLE_COMMAND,
      readmeCommand("."),
    ];
    const { status, stdout, stderr } = spawn(
      "pwsh",
      ["-NoProfile", "-Command", script.join("\n")],
      {
        cwd: folder,
        env: {
          ...process.env,
          PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
          POWERSHELL_TELEMETRY_OPTOUT: "1",
          POWERSHELL_UPDATECHECK: "Off",
        },
      },
    );
    expect({ status, stderr }).to.eql({ status: 0, stderr: "" });
    outputs = stdout.trim().split("\n");
  });

  for (const { typed, received, quoted } of rows) {
    it(`changes ${typed} as the manual says, and passes ${quoted} unchanged`, () => {
      expect(argvFor(typed)).to.eql(received);
      expect(argvFor(quoted)).to.eql(typed.split(" "));
    });
  }

  it("passes long flags and separate values unchanged", () => {
    for (const typed of needNoQuotes) expect(argvFor(typed)).to.eql(typed.split(" "));
  });

  it("runs the commands that are written for every shell", () => {
    expect(outputs.slice(commandLines.length).join()).to.match(/localhost.*443.*you\?.*2\.71/);
  });
});
