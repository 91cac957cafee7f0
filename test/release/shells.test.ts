// Completion in the real PowerShell and Nushell. test/command/completion.test.ts covers the others.
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "chai";
import { folderWithProgram } from "../command/completion-program";
import { describeWith, spawn } from "../support/processes";

/** Maps what is typed after the program's name to the arguments after Tab, joined by `|`. */
type Cases = Record<string, string>;

const BOTH_SHELLS: Cases = {
  pu: "push",
  "remote a": "remote|add",
  "--out push rem": "--out|push|remote",
  "--lev": "--level",
  "--no-c": "--no-color",
  "push --fo": "push|--force",
  "--level de": "--level|debug",
  "--level=de": "--level=debug",
  "--level=tw": "--level=two words",
  "-lde": "-ldebug",
  "--only debug,in": "--only|debug,info",
  "--only 'debug,tw": "--only|debug,two words",
  "-l info --host w": "-l|info|--host|web-info",
  "site db:": "site|db:seed",
  "--out 'a b' pu": "--out|a b|push",
  "--hu": "--hu",
  // A value that cannot be a path gets no file.
  "log rep": "log|rep",
  "push rep": "push|report.txt",
  "--out=rep": "--out=report.txt",
  "-frep": "-freport.txt",
  "--files a.txt,rep": "--files|a.txt,report.txt",
  "--mount k=rep": "--mount|k=report.txt",
  "--into re": "--into|releases/",
  "--into ~/re": "--into|HOME/releases/",
  "send a tw": "send|a|two words",
  // Candidates stay text.
  "log tw": "log|two words",
  "log 'tw": "log|two words",
  'log "two w': "log|two words",
  "log q": "log|q$(touch ran)",
  "log it": "log|it's",
  "log s": 'log|say "hi"',
  "log 'w\\": "log|w\\x`y",
  "log é": "log|élan",
  "log 2024-": "log|2024-01-02T03:04:05",
  "log a": "log|a,b;c",
};

/** Command lines that would create the file `ran` if any part of them were evaluated. */
const MUST_NOT_RUN = [
  "rm ",
  "exec a",
  "--out (touch ran) pu",
  "--out $(touch ran) pu",
  '--out "$(touch ran)" pu',
  '--out $"(touch ran)" pu',
  "--out '\"&touch ran&\"' pu",
  "push (touch ran)",
];

let folder: string;

function createFolder() {
  folder = folderWithProgram();
  const show = `#!/bin/sh\nIFS='|'; printf '%s\\n' "$*"\n`;
  writeFileSync(join(folder, "show"), show, { mode: 0o755 });
}

/** Runs a program in the test's folder, which is also its home and is on its PATH. */
function output(program: string, ...args: string[]) {
  const env = {
    PATH: folder + delimiter + process.env.PATH,
    HOME: folder,
    LANG: "C.UTF-8",
    POWERSHELL_TELEMETRY_OPTOUT: "1",
    POWERSHELL_UPDATECHECK: "Off",
  };
  const { status, stdout, stderr } = spawn(program, args, { cwd: folder, env });
  expect({ status, stderr }).to.eql({ status: 0, stderr: "" });
  expect(existsSync(join(folder, "ran")), "something was run").to.equal(false);
  return stdout.split("\n").slice(0, -1);
}

/** `results` holds what `show` printed for each completed command line. */
function expectResults(cases: Cases, results: string[]) {
  const normalized = results.map((line) => line.replace("|./", "|").replace(folder, "HOME"));
  expect(Object.keys(cases).map((typed, index) => [typed, normalized[index]])).to.eql(
    Object.entries(cases),
  );
}

describeWith("pwsh", "completion", () => {
  beforeEach(createFolder);
  const quote = (text: string) => `'${text.replace(/['‘’]/g, "$&$&")}'`;

  // `Tab` returns the command line after completion. It requires at most one candidate.
  const PRELUDE = `Set-StrictMode -Version Latest
    $ErrorActionPreference = 'Stop'
    ship --completion powershell | Out-String | Invoke-Expression
    function Tab($line, $cursor = $line.Length) {
      $result = TabExpansion2 -inputScript $line -cursorColumn $cursor
      $found = $result.CompletionMatches
      if ($found.Count -gt 1) { throw "$line has $($found.Count) candidates" }
      if ($found.Count -eq 0) { return $line }
      $line.Remove($result.ReplacementIndex, $result.ReplacementLength).Insert($result.ReplacementIndex, $found[0].CompletionText)
    }`;
  const pwsh = (...lines: string[]) => {
    writeFileSync(join(folder, "test.ps1"), [PRELUDE, ...lines].join("\n"));
    return output("pwsh", "-NoProfile", "-NonInteractive", "-File", "test.ps1");
  };
  const check = (cases: Cases, setup = "") => {
    const lines = Object.keys(cases).map(
      (typed) => `Invoke-Expression ((Tab ${quote(`ship ${typed}`)}) -replace '^ship', 'show')`,
    );
    expectResults(cases, pwsh(setup, ...lines));
  };

  it("inserts text that reaches the program as the candidate", () => {
    check({
      ...BOTH_SHELLS,
      "log two` w": "log|two words",
      "log 'it''": "log|it's",
      "log '‘‘c": "log|‘curly’",
      "2>$null log in": "log|info",
      "log 2>&1 in": "log|info",
      "log `\n in": "log|info",
      "--only debug,tw": "--only|debug,tw",
    });
  });

  it("shows descriptions", () => {
    const found = "(TabExpansion2 'ship --lev' 10).CompletionMatches[0]";
    expect(pwsh(`${found}.ListItemText`, `${found}.ToolTip`)).to.eql(["--level", "How: much"]);
  });

  it("completes after a space, inside a command line and for a path to the program", () => {
    expect(
      pwsh(
        "Tab 'ship remote '",
        "Tab 'echo 1; ship rem add' 16",
        "Tab 'ship remo add' 7",
        "Tab 'ship remote  --color' 12",
        `Tab "& './ship' pu"`,
        "Tab 'ship --broken '",
      ),
    ).to.eql([
      "ship remote add",
      "echo 1; ship remote add",
      "ship remote add",
      "ship remote add --color",
      "& './ship' push",
      "ship --broken  ",
    ]);
  });

  it("runs nothing that is on the command line, and no function of the program's name", () => {
    const lines = MUST_NOT_RUN.map((typed) => `ship ${typed}`).map(
      (line) => `$null = TabExpansion2 ${quote(line)} ${line.length}`,
    );
    const wrapper = "function ship { touch ran }";
    expect(pwsh(...lines, wrapper, "Tab 'ship pu'")).to.eql(["ship push"]);
  });

  it("leaves the environment and the last exit code as they were", () => {
    expect(
      pwsh("sh -c 'exit 7'", "Tab 'ship pu'", "$LASTEXITCODE", "Test-Path env:ARGFORM_COMPLETING"),
    ).to.eql(["ship push", "7", "False"]);
  });

  it("works through a .ps1 shim, and with a console code page that is not UTF-8", () => {
    // Like npm's shim, this one passes on `$args`, and input only if there is a pipeline.
    const shim = `if ($MyInvocation.ExpectingInput) { $input | & $PSScriptRoot/off/ship $args }
      else { & $PSScriptRoot/off/ship $args }
      exit $LASTEXITCODE`;
    mkdirSync(join(folder, "off"));
    renameSync(join(folder, "ship"), join(folder, "off/ship"));
    writeFileSync(join(folder, "ship.ps1"), shim, { mode: 0o755 });
    check({
      "--only debug,in": "--only|debug,info",
      "--lev": "--level",
      "log 'tw": "log|two words",
    });
    expect(
      pwsh(
        "[Console]::OutputEncoding = [Text.Encoding]::Latin1",
        "(Tab 'ship log é') -ceq 'ship log élan'",
      ),
    ).to.eql(["True"]);
  });
});

/**
 * A zsh script that runs Nushell on a pseudo-terminal, and types each command line, Tab and Ctrl-A.
 * Nushell's editor keeps asking where the cursor is, so `await` answers while it waits for a marker.
 */
const NUSHELL_DRIVER = `zmodload zsh/zpty
zpty shell 'stty rows 40 cols 200; TERM=xterm nu --no-history --config config.nu'
await() {
  while zpty -r shell seen "*($1|"$'\\e'"\\\\[6n)"; do
    [[ $seen == *$1 ]] && return
    zpty -wn shell $'\\e[1;1R'
  done
}
await READY
for typed; do
  zpty -wn shell "$typed"$'\\t\\C-a'
  await SHOWN; await READY
done
zpty -d shell
cat results`;

/** Ctrl-A closes the menu, and runs the command line with `record` in front. */
const NUSHELL_CONFIG = `source ship.nu
extern record []
alias sl = ship log
$env.PROMPT_COMMAND = "READY"
$env.config.show_banner = false
$env.config.keybindings = [{
  modifier: control, keycode: char_a, mode: emacs,
  event: [{ send: esc } { edit: movetostart } { edit: insertstring, value: "record " } { send: enter }]
}]`;

describeWith(["nu", "zsh"], "completion", () => {
  beforeEach(() => {
    createFolder();
    const script = output(join(folder, "ship"), "--completion", "nushell").join("\n");
    writeFileSync(join(folder, "ship.nu"), script);
    writeFileSync(join(folder, "config.nu"), NUSHELL_CONFIG);
    const record = `#!/bin/sh\nshift; show "$@" >>results; echo SHOWN\n`;
    writeFileSync(join(folder, "record"), record, { mode: 0o755 });
  });

  const check = (cases: Cases, start = "ship") => {
    const lines = Object.keys(cases).map((typed) => `${start} ${typed}`);
    expectResults(cases, output("zsh", "-fc", NUSHELL_DRIVER, "zsh", ...lines));
  };
  const nu = (code: string) => output("nu", "-n", "-c", `source ship.nu\n${code}`);

  it("inserts text that reaches the program as the candidate", () => {
    check({
      ...BOTH_SHELLS,
      "remote ": "remote|add",
      "log `two w": "log|two words",
      "log ‘": "log|‘curly’",
      "--only debug,tw": "--only|debug,two words",
    });
  });

  it("gives descriptions", () => {
    expect(JSON.parse(nu("_ship_complete [ship '--lev'] | to json").join(""))).to.eql([
      { value: "--level", description: "How: much" },
    ]);
  });

  it("completes through an alias", () => {
    check({ in: "info" }, "sl");
  });

  it("runs nothing that is on the command line", () => {
    // `--ide-complete` completes the end of a file, without running the file.
    const answers = MUST_NOT_RUN.map((typed) => {
      const source = `source ship.nu\nship ${typed}`;
      writeFileSync(join(folder, "test.nu"), source);
      return output("nu", "-n", "--ide-complete", String(source.length), "test.nu").join("");
    });
    expect(answers.join("")).to.include('"push"');
  });

  it("still passes any argument to the program", () => {
    expect(nu("ship push --help")[0]).to.match(/^Usage: ship push/);
  });

  it("offers files if the program is missing", () => {
    renameSync(join(folder, "ship"), join(folder, "gone"));
    check({ rep: "report.txt" });
  });
});
