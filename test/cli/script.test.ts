import { expect } from "chai";
import { run } from "../../src/cli/run";
import { describeWith, executable, spawn, strictShell } from "../support/processes";

const SIGNATURE = `
  # Copy builds to a host.
  -p --port:ui16=8080     # Port to use.
  -v, --dry-run:b         # It's $(only) a test.
  --mode:s(fast|safe)=safe -n:i
  # This describes nothing.
  --tag:[]..s
  host:s                  # Where to.
  files:[]..s
`;
const script = (signature: string, ...argv: string[]) =>
  run(["--script", "deploy", "--json", "--", signature, ...argv]);

describe("a script's signature", () => {
  it("prints a JSON object with a key for each variable", async () => {
    expect(JSON.parse((await script(SIGNATURE, "db", "-vp1", "a")).stdout)).to.eql({
      port: 1,
      dry_run: true,
      mode: "safe",
      n: null,
      tag: [],
      host: "db",
      files: ["a"],
    });
    expect((await script("")).stdout).to.equal("{}\n");
  });

  it("builds the help from its comments", async () => {
    expect(JSON.parse((await script(SIGNATURE, "-h")).stdout)["--help"]).to
      .equal(`Usage: deploy [flags] <host:string> [files:string...]

Copy builds to a host.

Arguments:
  <host:string>      Where to.
  [files:string...]

Flags:
  -p, --port <uint16>     Port to use. (default: 8080)
  -v, --dry-run           It's $(only) a test.
      --mode <fast|safe>  (default: safe)
  -n <int>
      --tag <string>...
  -h, --help              Show this help.
`);
  });

  it("supports required flags and environment variables", async () => {
    const signature =
      "-t --token!:s $ARGFORM_TOKEN # To log in.\n--port:i$ARGFORM_PORT --bang -!:b";
    expect((await script(signature)).stderr).to.include(
      "--token <string> is required; give it, or set ARGFORM_TOKEN",
    );
    expect((await script(signature, "-h")).stdout).to.include(
      "To log in. (required; env: ARGFORM_TOKEN)",
    );
    const env = { ARGFORM_TOKEN: "a", ARGFORM_PORT: "1" };
    const { stdout } = spawn(
      process.execPath,
      [executable, "--script", "x", "--json", "--", signature, "--port=2", "-!"],
      { env },
    );
    expect(JSON.parse(stdout)).to.eql({ token: "a", port: 2, bang: true });
  });

  it("does not treat --complete-line as a completion script's call", async () => {
    expect(await script("a:[]..s", "--complete-line", "bash", "x ", "")).to.include({
      status: 1,
      stdout: "",
    });
  });

  const invalidSignatures = [
    [
      "\n  -p --port:uint16 # a",
      'line 2: unknown type "uint16"; write "ui16"\n  -p --port:uint16 # a\n            ^^^^^^',
    ],
    ["a:s\n-v\nb:s", "line 2: a flag needs a colon and a type"],
    ["-v:b -v --verbose:b", 'the flag name "-v" is taken'],
    ["--a-b:b\na_b:s", 'line 2: the variable "a_b" is taken'],
    ["-6:b", "is not a variable name"],
    ["--PATH:s", "the shell's own variables"],
    ["--:s", "this is not a valid flag name"],
    ["--n:is", "one specifier"],
    ["--n!:i=1", "a required flag cannot have a default"],
    ["--n:i ${N}", 'write the variable as "$NAME"'],
    ["n:i $N", "an environment variable must follow a flag"],
    ["\ufffd\ufffd# Saved as UTF-16.", "save the signature as UTF-8"],
    ["s", "needs a label"],
    ["a:[]..s\n-v:b\nb?:s", "line 3: this can never be filled"],
    ["__proto__", "unexpected"],
  ] as const;
  for (const [signature, message] of invalidSignatures) {
    it(`refuses ${JSON.stringify(signature)}, also under --lint`, async () => {
      expect(await script(signature))
        .to.include({ status: 2 })
        .and.property("stderr")
        .that.include(message);
      const linted = await run(["--lint", "--script", "deploy", "--", signature]);
      expect(linted.status).to.equal(1);
      expect(linted.stdout.replace(/ \[[a-z-]+\]/g, "")).to.include(message);
    });
  }

  it("passes --lint, with or without a name", async () => {
    for (const argv of [["x", "--"], ["--"], []]) {
      expect(await run(["--lint", "--script", ...argv, SIGNATURE])).to.eql({
        status: 0,
        stdout: "",
        stderr: "",
      });
    }
  });
});

const FILE_STYLES: Record<string, (text: string) => string> = {
  "CR line endings": (text) => text.replaceAll("\n", "\r"),
  "CRLF line endings": (text) => text.replaceAll("\n", "\r\n"),
  "a byte-order mark": (text) => `\ufeff${text}`,
  "a byte-order mark and CR line endings": (text) => `\ufeff${text.replaceAll("\n", "\r")}`,
};

for (const [style, convert] of Object.entries(FILE_STYLES)) {
  describe(`a signature with ${style}`, () => {
    it("gives the same values and help as a Unix file", async () => {
      const signature = `# First line.\n#\n${SIGNATURE}`;
      for (const argv of [["db", "-vp1", "a"], ["--help"]]) {
        const expected = await script(signature, ...argv);
        expect(expected.status).to.equal(0);
        expect(await script(convert(signature), ...argv)).to.eql(expected);
      }
    });

    it("gives the same line numbers and carets as a Unix file", async () => {
      const signature = '--a:u8 # One.\n\n--b:s="open\n--c:s(open\n--d:s=")"\n-v\n  e:3i\n';
      const expected = await script(signature);
      expect(expected.stderr).to.match(/line 1:[^]*line 3:[^]*line 4:[^]*line 6:[^]*line 7:/);
      expect(await script(convert(signature))).to.eql(expected);
      expect(await run(["--lint", "--script", "--", convert(signature)])).to.eql(
        await run(["--lint", "--script", "--", signature]),
      );
    });

    it("gives --lint --json offsets into the text as it was passed", async () => {
      const signature = convert("# Help.\n-v:b # Say more.\n--n:u8\n");
      const { stdout } = await run(["--lint", "--json", "--script", "--", signature]);
      const [{ span, suggestions }] = JSON.parse(stdout);
      const start = signature.indexOf("u8");
      expect(span).to.eql({ start, end: start + 2 });
      expect(suggestions).to.eql([{ span, text: "ui8" }]);
    });
  });
}

for (const shell of ["dash", "bash", "zsh"]) {
  describeWith(shell, "--script", () => {
    const argform = `"${process.execPath}" "${executable}"`;
    const inShell = (code: string, signature: string, ...args: string[]) =>
      strictShell(shell, [code, "deploy", ...args], {
        env: { ...process.env, SIGNATURE: signature },
      });
    const evalCommand = `eval "$(${argform} --script deploy -- "$SIGNATURE" "$@" || echo exit 1)"`;

    it("sets variables, and exits with 0 for help and 1 for an error", () => {
      const call = (...args: string[]) =>
        inShell(
          `${evalCommand}; echo "$port $v \${name-unset}"`,
          "--port:i=80 -v:b # It's `x`.\n--name:s",
          ...args,
        );
      expect(call("-v")).to.eql({ status: 0, stdout: "80 true unset\n", stderr: "" });
      expect(call("--help"))
        .to.include({ status: 0, stderr: "" })
        .and.property("stdout")
        .that.match(/It's `x`\.[^]*help\.\n$/);
      expect(call("--prot"))
        .to.include({ status: 1, stdout: "" })
        .and.property("stderr")
        .that.match(/^deploy: error: unknown flag/);
    });

    it("ends only the function under --return", () => {
      const code = `f() { eval "$(${argform} --script f --return -- n:i "$@" || echo return 1)"; echo "$n"; }; f x; echo "$?"; f -h >/dev/null; f 5`;
      expect(inShell(code, "").stdout).to.equal("1\n5\n");
    });

    if (shell !== "dash") {
      it("makes an absent list an empty array", () => {
        expect(
          inShell(
            `${evalCommand}; echo \${#tag[@]} \${#at[@]} "\${tag[@]}"`,
            "--tag:[]1..s at?:[]2i",
          ).stdout,
        ).to.equal("0 0\n");
      });
    }
  });
}
