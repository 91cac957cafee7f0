import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { run } from "../../src/cli/run";
import { textOf } from "../support/arbitraries";
import {
  describeWith,
  executable,
  spawn,
  strictShell,
  temporaryFolder,
} from "../support/processes";

const textWithShellSyntax = fc.oneof(
  textOf([
    ..."'\"`$\\\n\r\t *?~!#;&|<>(){}[]=-é世",
    "$(touch ran)",
    "`touch ran`",
    "$HOME",
    "'\\''",
  ]),
  fc.string({ unit: "binary" }).filter((text) => !text.includes("\0")),
);

for (const shell of ["dash", "bash", "zsh"]) {
  describeWith(shell, "--shell", () => {
    const hasArrays = shell !== "dash";
    const runScript = (options: string, body: string, args: string[]) =>
      strictShell(shell, [
        `eval "$("${process.execPath}" "${executable}" ${options.replace(/ (\S+|'.*')$/, " -- $1")} "$@" || echo exit 1)"; ${body}`,
        "script",
        ...args,
      ]);

    it("assigns canonical values, and unsets an absent one", () => {
      const result = runScript(
        "--shell 'port:ui16 on:b wait:dur HOST?:s'",
        'echo "$port $on $wait ${HOST-unset}"',
        ["0x50", "T", "90s"],
      );
      expect(result).to.eql({ status: 0, stdout: "80 true 1m30s unset\n", stderr: "" });
    });

    it("never expands or runs the text of a value", async () => {
      const cwd = temporaryFolder();
      writeFileSync(join(cwd, "a-file-for-globs"), "");
      const format = hasArrays ? "one:s rest:[]..s" : "one:s";
      const print = `printf '%s\\0' "$one" ${hasArrays ? '"${rest[@]}"' : ""}`;
      await fc.assert(
        fc.asyncProperty(
          fc.array(textWithShellSyntax, { minLength: 1, maxLength: hasArrays ? 4 : 1 }),
          fc.boolean(),
          async (texts, asScript) => {
            const flagged = texts.map((text, index) => `--${index === 0 ? "one" : "rest"}=${text}`);
            const signature = format.replace(/\w+:/g, "--$&");
            const { stdout: code } = await run(
              asScript
                ? ["--script", "x", "--", signature, ...flagged]
                : ["--shell", "--", format, ...texts],
            );
            const { stdout } = spawn(
              shell,
              ["-c", `eval "$(printf %s "$1")"; ${print}`, "script", code],
              { cwd },
            );
            expect(stdout).to.equal(texts.map((text) => `${text}\0`).join(""));
          },
        ),
        { numRuns: 100 },
      );
      expect(readdirSync(cwd)).to.eql(["a-file-for-globs"]);
    });

    it("stops the script on bad arguments, with its name and usage", () => {
      const { status, stdout, stderr } = runScript(
        "--shell --name deploy 'port:ui16'",
        "echo reached",
        ["x"],
      );
      expect([status, stdout]).to.eql([1, ""]);
      expect(stderr).to.match(
        /^deploy: error: argument 1 \(port\)[^]*\nUsage: deploy <port:uint16>\n$/,
      );
    });

    it("hides --env-file from Node, which would load the file", () => {
      const folder = temporaryFolder();
      const file = join(folder, "settings");
      writeFileSync(join(folder, "code.cjs"), "console.log('echo ran')");
      writeFileSync(file, `NODE_OPTIONS=--require=${join(folder, "code.cjs")}`);
      for (const path of [file, "absent"]) {
        const result = runScript("--shell 'a:s b:s'", 'echo "$a"', ["--env-file", path]);
        expect(result).to.eql({ status: 0, stdout: "--env-file\n", stderr: "" });
      }
    });

    it("accepts labels that only resemble the shell's own variables", () => {
      const result = runScript("--shell 'EPOCHS:i PROMPT_TEXT:s'", "echo $EPOCHS $PROMPT_TEXT", [
        "1",
        "a",
      ]);
      expect(result.stdout).to.equal("1 a\n");
    });

    const invalidCalls = [
      ["--shell n:3i", 'write "n:[]3i"'],
      ["--shell i", "needs labels"],
      ["--shell a-b:i", 'write "a_b"'],
      ["--shell OPTIND:s", "the shell's own variables"],
      ["--nmae x --shell n:i", "unknown flag"],
      ...(hasArrays ? [] : [["--shell 'n:[]..i'", "needs bash or zsh"]]),
      ...(shell === "zsh"
        ? ["path", "jobdirs"].map((name) => [`--shell ${name}:s`, "variables of zsh"])
        : []),
    ];
    for (const [options, message] of invalidCalls) {
      it(`stops the script for ${options}`, () => {
        const { status, stdout, stderr } = runScript(options!, "echo reached", ["1"]);
        expect([status, stdout]).to.eql([2, ""]);
        expect(stderr).to.include(message);
      });
    }
  });
}
