import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { recipeUnder } from "./support/cookbook";
import { node, root, temporaryFolder } from "./support/processes";

type Files = Record<string, string | Buffer>;

/** Runs a recipe, as changed by `edit`, in a new folder that has these files. */
function runRecipe(
  heading: string,
  { files = {} as Files, argv = [] as string[], env = {}, edit = (code: string) => code },
) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/argform"));
  const program = ts.transpile(edit(recipeUnder(heading)), {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
  });
  for (const [name, content] of Object.entries({ ...files, "main.mjs": program })) {
    writeFileSync(join(folder, name), content);
  }
  return node(["main.mjs", ...argv], { cwd: folder, env });
}

function expectOutput(result: ReturnType<typeof node>, line: string) {
  expect(result).to.eql({ status: 0, stdout: `${line}\n`, stderr: "" });
}

function expectError(result: ReturnType<typeof node>, message: RegExp) {
  expect(result).to.include({ status: 2, stdout: "" });
  expect(result.stderr).to.match(message);
  expect(result.stderr, "a stack trace").not.to.match(/^\s+at /m);
}

/** The ways in which editors and shells save the same text. */
const READABLE_FORMS: Record<string, (text: string) => string | Buffer> = {
  "UTF-8": (text) => text,
  "a byte-order mark and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "no final line break": (text) => text.trimEnd(),
  "blank lines and trailing spaces": (text) => `\n${text.replaceAll("\n", " \n\n")}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
const UNREADABLE_FORMS: Record<string, (text: string) => Buffer> = {
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "UTF-16 with no byte-order mark": (text) => Buffer.from(text.replace("é", "e"), "utf16le"),
};

function itReadsEveryForm(
  text: string,
  run: (content: string | Buffer) => ReturnType<typeof node>,
  expected: string,
) {
  for (const [name, save] of Object.entries(READABLE_FORMS)) {
    it(`reads a file with ${name}`, () => expectOutput(run(save(text)), expected));
  }
  for (const [name, save] of Object.entries(UNREADABLE_FORMS)) {
    it(`refuses a file in ${name}`, () => {
      expectError(run(save(text)), /^error: cannot read ".*": .*utf-8/i);
    });
  }
}

describe("the cookbook's recipe for @file", () => {
  const run = (argv: string[], files: Files = {}) =>
    runRecipe("Arguments from a file", { argv, files });

  itReadsEveryForm(
    "--port\n80\nmy café\n",
    (content) => run(["@list", "last"], { list: content }),
    "80 undefined [ 'my café', 'last' ]",
  );

  it("exits with 2 for an invalid value in the file", () => {
    expectError(run(["@a"], { a: "--port=x" }), /^error: --port: "x"/);
  });

  it("reports a file that is missing, or is a directory", () => {
    expectError(run(["@none"]), /^error: cannot read "none": no such file$/m);
    expectError(run(["@."]), /^error: cannot read "\.": .*directory/);
  });

  it("leaves a flag's value alone, even if a file has that name", () => {
    expectOutput(run(["--scope", "@acme/ui"]), "undefined @acme/ui []");
    expectOutput(run(["--scope", "@a", "@a"], { a: "--port=1" }), "1 @a []");
  });

  it("leaves a lone @, an @ in a file, and the arguments after -- alone", () => {
    expectOutput(
      run(["@", "@a", "--", "@c"], { a: "@b" }),
      "undefined undefined [ '@', '@b', '@c' ]",
    );
  });
});

describe("the cookbook's recipe for .env", () => {
  const run = (files: Files, env = {}) => runRecipe("A .env file", { files, env });

  itReadsEveryForm(
    "SHIP_PORT=80\n# café\nOTHER=1\n",
    (content) => run({ ".env": content }),
    "{ port: 80 }",
  );

  for (const line of ["  ", "  # a comment", "a stray line", "EMPTY= "]) {
    it(`reads the variable after the line "${line}"`, () => {
      expectOutput(run({ ".env": `A=1\n${line}\nexport SHIP_PORT=80\n` }), "{ port: 80 }");
    });
  }

  it("ignores a variable that is commented out", () => {
    expectOutput(run({ ".env": "A=1\n\n# SHIP_PORT=80\n" }), "{ port: 8080 }");
  });

  it("prefers a variable that is already set", () => {
    expectOutput(run({ ".env": "SHIP_PORT=80\n" }, { SHIP_PORT: "81" }), "{ port: 81 }");
  });

  it("names the variable whose value is invalid", () => {
    expectError(run({ ".env": "SHIP_PORT=x\n" }), /SHIP_PORT.*"x"/);
  });
});

describe("the cookbook's recipe for NAME_FILE", () => {
  const printToken = (code: string) => code.replace('"Logging in."', '"Logging in.\\n" + token');
  const run = (env: object, files: Files = {}, argv: string[] = []) =>
    runRecipe("A secret in a file", { env, files, argv, edit: printToken });

  itReadsEveryForm(
    "sésame\n",
    (content) => run({ SHIP_TOKEN_FILE: "secret" }, { secret: content }),
    "Logging in.\nsésame",
  );

  it("still reads the plain variable", () => {
    expectOutput(run({ SHIP_TOKEN: "hunter2" }), "Logging in.\nhunter2");
  });

  it("prefers a flag on the command line to either variable", () => {
    const files = { secret: "from-file" };
    expectOutput(
      run({ SHIP_TOKEN: "x" }, files, ["--token-file=secret"]),
      "Logging in.\nfrom-file",
    );
    expectOutput(run({ SHIP_TOKEN_FILE: "secret" }, files, ["--token=a"]), "Logging in.\na");
  });

  it("refuses both variables at once, without showing the secret", () => {
    const result = run({ SHIP_TOKEN: "hunter2", SHIP_TOKEN_FILE: "secret" }, { secret: "x" });
    expectError(result, /--token-file/);
    expect(result.stderr).not.to.include("hunter2");
  });

  it("reports an empty file", () => {
    expectError(run({ SHIP_TOKEN_FILE: "secret" }, { secret: "\n" }), /^error: "secret" is empty/);
  });

  it("reports a missing file", () => {
    expectError(run({ SHIP_TOKEN_FILE: "none" }), /^error: cannot read "none": no such file$/m);
  });
});
