import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { version } from "../../package.json";
import { run } from "../../src/cli/run";
import { executable, node, spawn, temporaryFolder } from "../support/processes";
import { readVectors } from "../support/vectors";

const output = async (...argv: string[]) => (await run(argv)).stdout;

describe("the executable", () => {
  it("prints the output recorded from diodel-agr/argparse", async () => {
    for (const { argv, stdout } of readVectors("formats")) {
      expect(await run(argv), argv.join(" ")).to.eql({ status: 0, stdout, stderr: "" });
    }
  });

  it("prints pointers, labels and absent values", async () => {
    expect(await output("a:*i b:[]2*s c?:f", "5", "x", "y")).to.equal(
      "The result: \na :  &5 ( *int )\nb :  [&x &y] ( []*string )\nc :  <nil> ( float64 )\n",
    );
  });

  it("takes everything after the format as a value", async () => {
    expect(await output("--json", "isss", "-5", "--", "--help", "--json")).to.equal(
      '[-5,"--","--help","--json"]\n',
    );
  });

  it("prints exact JSON", async () => {
    const argv = [
      "i64[]4f f32 c64 *b",
      "9007199254740993",
      "nan",
      "inf",
      "-inf",
      "-0",
      "3.14259",
      "0.1+1e10i",
      "1",
    ];
    expect(await output("--json", ...argv)).to.equal(
      '["9007199254740993",["NaN","Infinity","-Infinity",-0],3.14259,{"re":0.1,"im":10000000000},true]\n',
    );
    expect(await output("--json", "__proto__:date u:url n?:i", "2026-01-01", "a:b")).to.equal(
      '{"__proto__":"2026-01-01T00:00:00.000Z","u":"a:b","n":null}\n',
    );
  });

  it("escapes control characters on a terminal and in JSON", async () => {
    expect((await run(["s", "\x1b[2J"], true)).stdout).to.include("\\x1b[2J");
    expect(await output("s", "\x1b[2J")).to.include("\x1b[2J");
    expect(await output("--json", "s", "\x1b\x9b\u202e")).to.equal('["\\u001b\\u009b\\u202e"]\n');
  });

  it("prints its help and version", async () => {
    expect(await output("--version")).to.equal(`${version}\n`);
    expect(await output("-h")).to.match(/^Usage: argform/);
  });

  it("completes its own flags", async () => {
    expect(await output("--completion", "bash")).to.include("-F _argform_complete");
    expect(await output("--complete-line", "bash/2", "argform --li", ":--li")).to.equal(
      "words\n--lint\n--list-types\n",
    );
  });

  const failures: [string[], number, string][] = [
    [["i", "x"], 1, "not a valid int"],
    [["i"], 1, "expected 1 argument"],
    [["3i", "1"], 2, 'write "[]3i"'],
    [[], 2, "a format is needed"],
    [["--jsno", "i"], 2, 'did you mean "--json"?'],
    [["--json=1", "i"], 2, "takes no value"],
    [["--no-json", "i"], 2, "unknown flag"],
    [["--help", "--what"], 2, "unknown flag"],
    [["--return", "i"], 2, "needs --shell or --script"],
    [["--types"], 2, "needs a value"],
    [["--types", "missing.mjs", "i"], 2, "no such file"],
    [["--types", "bench/figures.mjs", "i"], 2, "must be a list of plugins"],
    [["--lint", "--explain", "i"], 2, "cannot be used with"],
    [["--explain", "i", "s"], 2, "takes one format"],
    [["--list-types", "i"], 2, "takes no format"],
  ];
  for (const [argv, status, message] of failures) {
    it(`exits with ${status} for ${JSON.stringify(argv)}`, () => {
      const result = node([executable, ...argv]);
      expect(result).to.include({ status, stdout: "" });
      expect(result.stderr)
        .to.match(/^error: /)
        .and.include(message)
        .and.not.include("    at ");
    });
  }

  it("loads types from a file", () => {
    const types = [executable, "--types", "examples/percent-type.mjs"];
    expect(node([...types, "pct dur", "5%", "1s"]).stdout).to.include(
      "5% ( percentage )\n1 :  1s ( duration )",
    );
    expect(node([...types, "--list-types"]).stdout).to.match(
      /^pct +percentage +0% to 100% +number$/m,
    );

    const own = join(temporaryFolder(), "own.cjs");
    writeFileSync(own, 'module.exports = [{ code: "json", name: "mine", parse: String }]');
    expect(node([executable, "--types", own, "json", "{"]).stdout).to.include("{ ( mine )");

    const broken = join(temporaryFolder(), "types.cjs");
    writeFileSync(broken, 'module.exports = [{ code: "is", name: "x", parse: String }]');
    expect(node([executable, "--types", broken, "i"]).stderr).to.include("would change the format");
  });

  it("lints formats", async () => {
    expect(await run(["--lint", "is", "dur"])).to.include({ status: 0, stdout: "" });
    expect((await run(["--lint", "[]i"])).status).to.equal(0);
    const { status, stdout } = await run(["--lint", "3i", "[]i", "--json"]);
    expect(status).to.equal(1);
    expect(
      JSON.parse(stdout).map(({ format, severity, code }: any) => [format, severity, code]),
    ).to.eql([
      ["3i", "error", "count-without-slice"],
      ["[]i", "warning", "empty-slice"],
    ]);
  });

  it("explains which arguments each specifier takes", async () => {
    const positions = async (format: string) =>
      JSON.parse(await output("--explain", "--json", format)).map((row: any) => row.arguments);
    expect(await positions("i[]3s[]b f")).to.eql(["1", "2 to 4", "none", "5"]);
    expect(await positions("i[]..s[]2i s")).to.eql([
      "1",
      "2 to last-3 (any number)",
      "last-2 to last-1",
      "last",
    ]);
    expect(await positions("a?:i b:i c:[]1..s")).to.eql([
      "1, if given",
      "next",
      "next to last (at least 1 value)",
    ]);
  });

  const inShell = (command: string, ...args: string[]) =>
    spawn("sh", ["-c", `"$0" ${command}`, process.execPath, executable, ...args]);

  it("writes all of a long output to a slow pipe, and is quiet on a closed one", () => {
    const long = ["[]8s", ...Array(8).fill("x\n".repeat(30_000))];
    expect(inShell('"$@" | (sleep 1; grep -c x)', ...long).stdout).to.equal("240000\n");
    expect(inShell('"$@" | head -n 1', ...long)).to.eql({
      status: 0,
      stdout: "The result: \n",
      stderr: "",
    });
  });

  it("reports a failed write and an argument that is not UTF-8, on Linux", function () {
    if (!existsSync("/proc/self/cmdline")) this.skip();
    expect(inShell('"$@" i 1 >/dev/full'))
      .to.include({ status: 1 })
      .and.property("stderr")
      .that.match(/^error: cannot write.*\n$/);
    expect(inShell(`"$@" ss a "$(printf 'caf\\351')"`).stderr).to.include(
      "argument 2 is not valid UTF-8",
    );
    expect(inShell('"$@" s \ufffd').status).to.equal(0);
  });

  it("refuses a signature with invalid UTF-8 outside its comments, on Linux", function () {
    if (!existsSync("/proc/self/cmdline")) this.skip();
    const script = (signature: string) =>
      inShell(`"$@" --script x -- "$(printf %b '${signature}')"`);
    for (const signature of ["--title:s=caf\\0351", "title:s(caf\\0351|bar)=bar"]) {
      expect(script(signature)).to.include({
        status: 2,
        stdout: "exit 2\n",
        stderr: "x: error: the signature is not valid UTF-8; save it as UTF-8\n",
      });
    }
    expect(script("--title:s=a # caf\\0351").stdout).to.equal("title='a'\n");
    expect(script("--title:s=\ufffd").stdout).to.equal("title='\ufffd'\n");
  });
});
