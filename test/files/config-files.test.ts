import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect } from "chai";
import { command } from "../../src";
import { configFiles, path } from "../../src/files";
import { extras } from "../../src/types/extras";
import { node, root, temporaryFolder } from "../support/processes";

const cli = command({
  types: extras.with(path),
  flags: {
    config: "path",
    id: "i64",
    version: "s",
    zip: "s",
    country: "s",
    timeout: "dur",
    dryRun: "b",
    open: { type: "s", bare: true },
    tags: "[]..s",
    ports: "[]..ui16",
    limit: { type: "i", keyed: true },
    out: "path",
    token: { type: "i", secret: true },
    header: { type: "s", keyed: true, secret: true },
  },
  commands: {
    push: { flags: { force: "b" } },
    remote: { commands: { add: { flags: { name: "s" } } } },
  },
});
const config = configFiles({ flag: "config" });
const folder = temporaryFolder();

function read(name: string, content: string | Buffer, ...argv: string[]) {
  writeFileSync(join(folder, name), content);
  return cli.safeParse(["--config", join(folder, name), ...argv], { config });
}
function flagsOf(...call: Parameters<typeof read>) {
  const result = read(...call);
  return result.ok ? (result.value.flags as any) : expect.fail(result.issues[0]!.message);
}
function errorsOf(...call: Parameters<typeof read>) {
  const result = read(...call);
  return result.ok ? [] : result.issues.map(({ message }) => message.replaceAll(`${folder}/`, ""));
}

const SAMPLES = {
  "a.json": `{ // Comment.
    "$schema": "x", "id": 9007199254740993, "version": 1.10, "zip": "01234", "country": "no", "DRY_RUN": true, "open": true,
    "tags": ["é", 1e3,], "limit": { "__proto__": 1 }, "timeout": null, "force": true,
    "remote": { "version": 2, "add": { "name": "n" } }, }`,
  "a.yaml": `# Comment.
id: 9007199254740993\nversion: 1.10\nzip: 01234\ncountry: no\ndry-run: On\nopen: true\ntimeout:\nforce: yes
tags: [é, 1e3]\nlimit: {__proto__: 1}\nremote:\n  <<: {version: 2}\n  add:\n    name: n\n`,
  "a.toml": `id = 9007199254740993\nversion = 1.10\nzip = "01234"\ncountry = 'no'\ndry_run = true\nopen = true\nforce = true
tags = ["é", 1e3]\nlimit.__proto__ = 1\n[remote.add]\nname = "n"\n[remote]\nversion = 2\n`,
};

describe("configFiles", () => {
  const ENCODINGS: Record<string, (text: string) => string | Buffer> = {
    "as UTF-8": (text) => text,
    "with a byte-order mark and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "as UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "as UTF-16BE with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  };
  for (const [name, text] of Object.entries(SAMPLES)) {
    for (const [how, save] of Object.entries(ENCODINGS)) {
      it(`reads each scalar of ${name} as it is written, saved ${how}`, () => {
        const flags = flagsOf(name.toUpperCase(), save(text));
        expect(flags).to.deep.include({
          id: 9007199254740993n,
          version: "1.10",
          zip: "01234",
          country: "no",
          dryRun: true,
          open: true,
          tags: ["é", "1e3"],
          timeout: undefined,
        });
        expect(Object.entries(flags.limit)).to.eql([["__proto__", 1]]);
      });
    }

    it(`lets a command's section of ${name} override the top level, and argv override both`, () => {
      expect(flagsOf(name, text, "remote", "add", "--zip", "1")).to.include({
        version: "2",
        name: "n",
        zip: "1",
      });
      expect(flagsOf(name, text, "push")).to.include({ version: "1.10", force: true });
    });

    it(`accepts ${name} when it is empty or has only comments`, () => {
      for (const content of ["", " \n", name.endsWith("json") ? "/* a */" : "# a"]) {
        expect(flagsOf(name, content).dryRun).to.equal(false);
      }
    });
  }

  it("reports all errors at once, each with its line and column", () => {
    const text =
      "timeout: 30\nports: [1, x]\ntimout: 1s\ndry-run: 1\ndryRun: 0\nzip: [1]\npush:\n  name: n\nconfig: b\n";
    expect(errorsOf("b.yml", text).sort()).to.eql([
      'b.yml:1:10: --timeout: "30" is not a valid duration: it needs a unit, such as s, m, h or d',
      'b.yml:2:12: --ports: "x" is not a valid uint16 (0 to 65535): write a whole number',
      'b.yml:3:1: unknown key "timout"; did you mean "timeout"?',
      'b.yml:5:1: the key "dryRun" is repeated; it is already set at b.yml:4:1',
      "b.yml:6:6: --zip: expected one value, got a list; if you meant it as text, put quotes around the whole list",
      'b.yml:8:3: unknown key "name" for the command "push"',
      "b.yml:9:1: --config chooses the config file, so a config file cannot set it",
    ]);
  });

  const malformed: [string, string | Buffer, string][] = [
    ["c.json", '{\n  "id": 1\n  "zip": 2 }', "c.json:3:3: expected a comma"],
    ["c.json", "[1]", "c.json: expected keys and their values"],
    ["c.json", '{"__proto__": {"id": 1}}', 'c.json:1:2: unknown key "__proto__"'],
    ["c.json", '{"limit": {"a": 1, "a": 2}}', 'c.json:1:20: the key "a" is repeated'],
    [
      "c.json",
      Buffer.from('{\n"zip": "caf\xe9"}', "latin1"),
      "c.json:2:12: this text is not UTF-8",
    ],
    [
      "c.yaml",
      Buffer.concat([Buffer.from("# \ufffd\nzip: é"), Buffer.from([0xe9, 0x0a])]),
      "c.yaml:2:7: this text is not UTF-8",
    ],
    [
      "c.yaml",
      Buffer.from("\ufeff# \ufffd\nzip: \ud800", "utf16le"),
      "c.yaml:2:6: this text is broken UTF-16",
    ],
    ["c.yaml", "id: 1\n---\nid: 2", "c.yaml:2:1: a config file holds one document"],
    ["c.yaml", "zip: !!js/function x", "c.yaml:1:20: tags are not read"],
    ["c.yaml", "tags: &a [*a]", "c.yaml:1:11: this alias has no anchor"],
    ["c.yaml", "push:\n\tforce: true", "c.yaml:2:1: tabs are not allowed"],
    ["c.toml", "id = 1\nid = 2", "c.toml:2:1: this key is repeated"],
    ["c.toml", "[[push]]", 'c.toml:1:3: "push" is a command'],
    ["c.js", "process.exit()", "c.js: a config file is not run as code"],
    ["c.yaml", "id: 1\n---\n---\nid: 2", "c.yaml:3:1: a config file holds one document"],
    ["c.yaml", "tags: [a: b]", "c.yaml:1:8: --tags: expected one value, got a table"],
    ["c.yaml", "tags: {a: b}", "c.yaml:1:7: --tags: expected a value or a list, got a table"],
    ["c.yaml", "no-dry-run: maybe", "c.yaml:1:13: the negation of --dry-run is true or false"],
    ["c.yaml", "dry-run: true\nno-dry-run: true", 'c.yaml:2:1: the key "no-dry-run" is repeated'],
  ];
  for (const [name, content, message] of malformed) {
    it(`reports ${message}`, () => {
      expect(errorsOf(name, content).map((error) => error.slice(0, message.length))).to.eql([
        message,
      ]);
    });
  }

  const typos: [string, string, string][] = [
    ["e.toml", "```toml\nzip = 1\n```", "which are Markdown"],
    ["e.toml", "zip = web", "text needs quotes"],
    ["e.toml", "timeout = 30s", "text needs quotes"],
    ["e.toml", "tags = [a, b]", "text needs quotes"],
    ["e.toml", "dry-run = True", "in lower case"],
    ["e.toml", "zip: 1", "with no colon"],
    ["e.toml", "zip\xa0= 1", "no-break"],
    ["e.yaml", "zip:80", "put a space after the colon"],
    ["e.yaml", "zip:80\nid: 1", "put a space after the colon"],
    ["e.yaml", "id: 1\nzip:80", "put a space after the colon"],
    ["e.yaml", "push:\n  force:true", "put a space after the colon"],
    ["e.yaml", "limit:\n  cpu:2", "--limit: expected a table; put a space after the colon"],
    ["e.yaml", "header:\n  Authorization:Basic a", "put a space after the colon"],
    ["e.yaml", "header: a", "the secret value is not of the form key=value"],
    ["e.yaml", "zip = 1", 'with no "="'],
    ["e.yaml", "zip: {{ foo }}", "put the value in quotes"],
    ["e.yaml", "zip:\xa01", "no-break"],
    ["e.yaml", "zip\xa0: 1", "no-break"],
    ["e.json", '{"dryRun": True}', "not JSON; JSON writes true, false and null in lower case"],
    ["e.json", '{"id": NaN}', "JSON has no NaN"],
    ["e.json", '{"id": -Infinity}', "JSON has no NaN or Infinity"],
    ["e.json", '{"id":\xa01}', "no-break"],
    ["e.yaml", "zip: Note: hi", "a value with a colon before a space needs quotes"],
    ["e.yaml", "id: 1\nzip: see this:\ncountry: a", "needs quotes"],
    ["e.json", '{"out": "C:\\users"}', "write it as \\\\"],
    ["e.json", '{"out": "C:\\data"}', "write it as \\\\"],
    ["e.json", '{\n"out": "C:\\temp\\",\n"id": 1}', "write it as \\\\"],
    ["e.toml", 'out = "C:\\users"', "or use single quotes"],
    ["e.toml", 'out = "C:\\Users\\me"', "or use single quotes"],
    ["e.toml", 'out = "C:\\temp\\"', "or use single quotes"],
    ["e.yaml", 'out: "C:\\users"', "a backslash in double quotes"],
    ["e.json", '{"id": 080}', "leading zero"],
    ["e.json", '{"ports": [1, 080]}', "leading zero"],
    ["e.toml", "id = 080", "leading zero"],
    ["e.json", '{"id": .5}', "as in 0.5"],
    ["e.json", '{"id": 5.}', "as in 0.5"],
    ["e.toml", "id = -.5", "as in 0.5"],
    ["e.json", '{"id": +5}', "no plus sign"],
    ["e.json", '{"id": 0x10}', "decimal digits"],
    ["e.json", '{"id": 1_000}', "underscore"],
    ["e.json", "# it's a comment\n{}", "starts with //"],
    ["e.json", '{"id": 1 # comment\n}', "starts with //"],
    ["e.toml", "; comment\nid = 1", "starts with #"],
    ["e.toml", "id = 1 ; comment", "starts with #"],
    ["e.toml", 'zip = "a" // comment', "starts with #"],
    ["e.yaml", "; comment\nid: 1", "starts with #"],
    ["e.yaml", "// comment\nid: 1", "starts with #"],
    ["e.yaml", "id: 1\n=======\nzip: 2", "merge conflict"],
    ["e.toml", "id = 1\n>>>>>>> topic", "merge conflict"],
  ];
  for (const [name, content, advice] of typos) {
    it(`explains the typo ${JSON.stringify(content)} in ${name}: ${advice}`, () => {
      expect(errorsOf(name, content).join())
        .to.match(/^e\.\w+:\d+:\d+: /)
        .and.include(advice);
    });
  }

  const SIMPLE_FILES = { "f.json": '{"id": 1}', "f.yaml": "id: 1", "f.toml": "id = 1" };
  for (const [name, text] of Object.entries(SIMPLE_FILES)) {
    it(`names a merge conflict or a Markdown fence in ${name}, and in an rc file like it`, () => {
      const damaged = {
        [`${text}\n<<<<<<< HEAD\n${text}\n=======\n>>>>>>> topic\n`]:
          "2:1: this is a conflict marker",
        [`\`\`\`${name.slice(2)}\n${text}\n\`\`\`\n`]: "1:1: this is a code fence",
        [`Use this:\n\n\`\`\`\n${text}\n\`\`\`\n`]: "3:1: this is a code fence",
        [`~~~\n${text}\n~~~\n`]: "1:1: this is a code fence; remove the lines with ~~~",
      };
      for (const [content, message] of Object.entries(damaged)) {
        for (const file of [name, ".frc"])
          expect(errorsOf(file, content).join("\n"), content).to.include(`${file}:${message}`);
      }
    });
  }

  it("names the format of an rc file that starts with an INI-style comment", () => {
    expect(errorsOf(".erc", "; note\nid = 1").join()).to.include("a comment in TOML starts with #");
    expect(errorsOf(".erc", "; note\nid: 1").join()).to.include("a comment in YAML starts with #");
  });

  it("does not take text inside a string for a typo", () => {
    const markup = "```\n<<<<<<< HEAD\n```\n";
    expect(flagsOf("g.toml", `zip = """\n${markup}"""`).zip).to.equal(markup);
    expect(errorsOf("g.json", '{"zip": "a, 080 # b" "id": 1}')).to.eql([
      "g.json:1:22: expected a comma",
    ]);
  });

  it("reads a TOML string of any length", () => {
    const strings = {
      [`"${"a\\u00e9😀".repeat(7e4)}"`]: "aé😀".repeat(7e4),
      [`'${"a\\".repeat(1e5)}'`]: "a\\".repeat(1e5),
      [`"""\n${'\n""x\\ \n  '.repeat(7e4)}"""`]: '\n""x' + '""x'.repeat(7e4 - 1),
      [`'''\n${"\n''x".repeat(7e4)}'''`]: "\n''x".repeat(7e4),
    };
    for (const [literal, value] of Object.entries(strings)) {
      expect(
        flagsOf("long.toml", `zip = ${literal}\nid = 1`).zip === value,
        literal.slice(0, 20),
      ).to.equal(true);
    }
  });

  it("never shows a secret", () => {
    const files = [
      ["d.json", '{"token": "hunter2"}'],
      ["d.json", '{"token": hunter2}'],
      ...["hunter2", "*hunter2", "!hunter2", "|hunter2", '"a" hunter2', '"\\xhunter2"'].map(
        (value) => ["d.yaml", `token: ${value}`],
      ),
      ...[
        "{token:hunter2}",
        "push:\n  token:hunter2",
        "push: {token:hunter2}",
        "id: 1\n  token:hunter2",
        "{token: 1,hunter2}",
        "{token hunter2}",
      ].map((text) => ["d.yaml", text]),
      ...[
        "{Authorization:Basic hunter2==}",
        "{hunter2: a, hunter2: b}",
        "\n  Authorization:Basic hunter2",
      ].map((text) => ["d.yaml", `header: ${text}`]),
      ["d.toml", "token = hunter2"],
    ];
    for (const [name, content] of files) {
      expect(inspect(read(name!, content!), { depth: null }), content)
        .to.include("ok: false")
        .and.not.include("hu");
    }
  });

  it("resolves a relative path from the file's folder, and ~ from the home folder", () => {
    expect(flagsOf(".shiprc", "out: dist/a").out).to.equal(join(folder, "dist/a"));
    expect(flagsOf(".shiprc", '{"out": "~/a"}').out).to.equal(`${homedir()}/a`);
  });

  it("refuses a named file that is missing, a directory or unreadable", () => {
    mkdirSync(join(folder, "dir.json"));
    symlinkSync("loop.json", join(folder, "loop.json"));
    const reasons = {
      "none.json": "does not exist",
      "dir.json": "is a directory",
      "loop.json": "go in a circle",
    };
    for (const [name, reason] of Object.entries(reasons)) {
      expect(() => cli.parse(["--config", join(folder, name)], { config })).to.throw(
        new RegExp(`${name}: .*${reason}`),
      );
    }
  });

  it("reads the first search path that exists, which can supply a required flag", () => {
    const withRequiredFlag = command({
      flags: { config: { type: "s", default: "absent.json" }, zip: { type: "s", required: true } },
    });
    writeFileSync(join(folder, "found.toml"), "zip = 1");
    const search = ["none.yaml", "found.toml", "a.json"].map((name) => join(folder, name));
    expect(
      withRequiredFlag.origins([], { config: configFiles({ flag: "config", search }) }),
    ).to.eql({
      config: "default",
      zip: "config",
    });
    expect(() => withRequiredFlag.parse([], { config: configFiles({ flag: "confg" }) })).to.throw(
      TypeError,
      'did you mean "config"?',
    );
  });

  it("limits what aliases and prefixes expand to, within a 256 MB heap", () => {
    const aliases = (text: string, count: number, alias = "*a") =>
      `x-a: &a ${text}\ndata: [${Array(count).fill(alias).join()}]`;
    const long = "a".repeat(100_000);
    const nested = (n: number) => `x-${n + 1}: &a${n + 1} ${"[".repeat(60)}*a${n}${"]".repeat(60)}`;
    const keys = Array.from({ length: 30_000 }, (_, n) => `"k${n}":1`).join();
    const files = {
      "value.yaml": [aliases(long, 6000), "more than 4000000 characters"],
      "key.yaml": [aliases(long, 6000, "{*a : 1}"), "more than 4000000 characters"],
      "merge.yaml": [aliases(`{k: ${long}}`, 6000, "{<<: *a}"), "more than 4000000 characters"],
      "allowed.yaml": [aliases(`"${"€".repeat(99_999)}"`, 40), "40 items"],
      "escapes.yaml": [aliases(`"€${"\\0".repeat(99_998)}"`, 40), "40 items"],
      "chain.yaml": [
        `x-0: &a0 1\n${Array.from({ length: 56 }, (_, n) => nested(n)).join("\n")}\ndata: *a56`,
        "nested more than",
      ],
      "prefix.json": [`{"d${"-".repeat(500_000)}": {${keys}}}`, "unknown key"],
    };
    const program = `const { command, builtins } = require("argform"), { json } = require("argform/extras");
      const config = require("argform/files").configFiles({ search: [process.argv[1]] });
      const result = command({ types: builtins.with(json), flags: { data: "json" } }).safeParse([], { config });
      console.log(result.ok ? result.value.flags.data.length + " items" : result.issues[0].message)`;
    for (const [name, [content, outcome]] of Object.entries(files)) {
      writeFileSync(join(folder, name), content!);
      const { stdout, stderr } = node([
        "--max-old-space-size=256",
        "-e",
        program,
        join(folder, name),
      ]);
      expect(stdout, `${name}: ${stderr.slice(0, 300)}`).to.include(outcome);
    }
  });

  it("refuses files that exceed its limits, within a 256 MB heap", () => {
    const laughs = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    const files = {
      "big.json": [" ".repeat(2 ** 20 + 1), "larger than 1 MiB"],
      "deep.json": ["[".repeat(1e6), "nested more than 64"],
      "deep.yaml": ["[".repeat(1e6), "nested more than 64"],
      "dashes.yaml": ["- ".repeat(5e5), "nested more than 64"],
      "deep.toml": [`a = ${"[".repeat(1e6)}`, "nested more than 64"],
      "dots.toml": [`${"a.".repeat(5e5)}a = 1`, "nested more than 64"],
      "laughs.yaml": [["a0: &a0 x", ...laughs].join("\n"), "aliases stand for more than"],
      "keys.json": [
        `{${Array.from({ length: 8e4 }, (_, n) => `"k${n}":1`).join()}}`,
        "unknown key",
      ],
      "keys.toml": [
        Array.from({ length: 8e4 }, (_, n) => `k${n}=1`).join("\n"),
        "more than 60000 values",
      ],
      "keys.yaml": [
        Array.from({ length: 8e4 }, (_, n) => `k${n}: 1`).join("\n"),
        "more than 60000 values",
      ],
      "list.toml": [`a=[${"1,".repeat(5e5)}]`, "more than 60000 values"],
      "list.yaml": [`a: [${"1,".repeat(5e5)}]`, "more than 60000 values"],
      "list.json": [`{"a":[${"1,".repeat(5e5)}]}`, "unknown key"],
      "most.toml": [`a=[${"1.5,".repeat(59_000)}]`, "unknown key"],
      "most.yaml": [
        `a: {${Array.from({ length: 59_000 }, (_, n) => `k${n}: 1`).join()}}`,
        "unknown key",
      ],
      "dotted.toml": [
        Array.from({ length: 8000 }, (_, n) => `k${n}${".a".repeat(60)}=1`).join("\n"),
        "more than 60000 values",
      ],
      "comments.toml": [`a=1\n${"#\n".repeat(5e5)}`, "unknown key"],
      "comments.yaml": [`a: 1\n${"#\n".repeat(5e5)}`, "unknown key"],
      "closers.yaml": ["]".repeat(1e6), "does not expect this"],
      "words.yaml": [`a: [${"'' ".repeat(3e5)}]`, "more than 60000 values"],
      "fewer.yaml": [`a: [${"'' ".repeat(119_000)}]`, "missing , or :"],
      "number.toml": [`a = ${"1".repeat(5e5)}`, "too long"],
    };
    const program = `const { command } = require("argform"), { configFiles } = require("argform/files");
      command({}).parseOrExit([], { config: configFiles({ search: [process.argv[1]] }) })`;
    for (const [name, [content, reason]] of Object.entries(files)) {
      writeFileSync(join(folder, name), content!);
      const { status, stderr } = node(
        ["--max-old-space-size=256", "-e", program, join(folder, name)],
        { cwd: root, timeout: 60_000 },
      );
      expect(
        [status, stderr.split("\n")[0]!.includes(reason!)],
        `${name}: ${stderr.slice(0, 300)}`,
      ).to.eql([2, true]);
    }
  });
});
