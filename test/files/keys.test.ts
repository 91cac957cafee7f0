import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { expect } from "chai";
import { command, defineType } from "../../src";
import { configFiles, path } from "../../src/files";
import { extras, json } from "../../src/types/extras";
import { node, root, spawn, temporaryFolder } from "../support/processes";

const folder = realpathSync(temporaryFolder());
const mode = defineType({
  code: "mode",
  name: "file mode",
  parse(text) {
    if (!/^[0-7]+$/.test(text)) throw new Error("write octal digits");
    return parseInt(text, 8);
  },
});
const cli: any = command({
  types: extras.with(path, json, mode),
  flags: {
    config: "s",
    verify: { type: "b", names: ["--verify", "--no-verify"], default: null },
    cache: { type: "b", names: ["--no-cache"] },
    dryRun: { type: "b", default: true },
    v: { type: "i", count: true, default: 1 },
    minify: { type: "s=on", bare: true, negated: false },
    ratio: "[]..f",
    name: "s",
    data: "json",
    rules: { type: "json", keyed: true },
    items: "[]..json",
    joined: { type: "[]..json", separator: "," },
    quota: "size",
    scale: "f32(0..100)",
    point: "c",
    mode: "mode",
    serverPort: "i",
    host: { type: "s", names: ["--server.host"] },
    arg: { type: "[]2s", repeat: true },
    define: { type: "s", keyed: true, bare: "1" },
    mount: { type: "path", keyed: true, separator: "," },
    pair: "[]2path",
    into: "path",
    cacheDir: "s",
  },
  commands: {
    a: { flags: { out: "s" } },
    b: { flags: { output: { type: "s", names: ["--out"] } } },
  },
});

function flagsOf(name: string, text: string, argv: string[] = [], options = {}) {
  writeFileSync(join(folder, name), text);
  return cli.parse([...argv, "--config", join(folder, name)], {
    config: configFiles({ flag: "config", ...options }),
  }).flags;
}

describe("the keys and values of a config file", () => {
  const cases: [string, string, object, string[]?][] = [
    [
      "a.yaml",
      "no-verify: true\nnoDryRun: yes\nno_v: true",
      { verify: false, dryRun: false, v: 0 },
    ],
    [
      "a.yaml",
      "no-verify: false\nno-cache: true\nno-minify: false",
      { verify: true, cache: true, minify: "on" },
    ],
    ["a.yaml", "minify: True", { minify: true }],
    ["a.yaml", "minify: False", { minify: false }],
    ["a.yaml", "minify: 'false'", { minify: "false" }],
    ["a.yaml", "out: x", { output: "x" }, ["b"]],
    ["a.yaml", "output: y\nout: x", { output: "y" }, ["b"]],
    [
      "a.yaml",
      "x-defaults: &d {dry-run: true, name: n}\n<<: *d\ndryRun: false",
      { dryRun: false, name: "n" },
    ],
    [
      "a.yaml",
      "ratio: [.inf, -.Inf, .nan]\nname: .inf",
      { ratio: [Infinity, -Infinity, NaN], name: ".inf" },
    ],
    ["a.toml", "ratio = [+inf, -nan, 1_0.5]", { ratio: [Infinity, NaN, 10.5] }],
    [
      "a.yaml",
      "data: {a: [1, +.5, 0x10, True, ~, '2', 1_0], b: no}",
      { data: { a: [1, 0.5, 16, true, null, "2", "1_0"], b: "no" } },
    ],
    [
      "a.toml",
      "[[data]]\na = 1_0\n[data.b]\nc = 0b11\n[[data]]",
      { data: [{ a: 10, b: { c: 3 } }, {}] },
    ],
    ["a.json", '{"data": {"a": null}}', { data: { a: null } }],
    ["a.toml", '[rules]\na = "2"\nb = "1.10"\nc = 2', { rules: { a: "2", b: "1.10", c: 2 } }],
    ["a.json", '{"rules": {"semi": "error"}}', { rules: { semi: "error" } }],
    ["a.yaml", "rules: {semi: error, max: 0x10}", { rules: { semi: "error", max: 16 } }],
    ["a.json", '{"data": "true"}', { data: "true" }],
    ["a.json", '{"items": ["null", "", "[draft]", 1]}', { items: ["null", "", "[draft]", 1] }],
    ["a.yaml", `items: ['{"a": 1}', ' [2]', '"3"']`, { items: [{ a: 1 }, [2], "3"] }],
    ["a.yaml", "joined: 1,2\nrules: a=2", { joined: [1, 2], rules: { a: 2 } }],
    ["a.yaml", "rules: [a=2, b=true]", { rules: { a: 2, b: true } }],
    ["a.toml", "data = 1_000", { data: 1000 }],
    ["a.toml", "quota = 1_000_000\nname = 1_000", { quota: 1_000_000, name: "1_000" }],
    ["a.toml", "quota = +5\nname = 0x10", { quota: 5, name: "0x10" }],
    ["a.toml", "quota = 0x1_00\nscale = 0b11", { quota: 256, scale: 3 }],
    ["a.toml", "ratio = [0x10, 0o17]\npoint = 0x10", { ratio: [16, 15], point: { re: 16, im: 0 } }],
    ["a.yaml", "quota: 0x10\nratio: [0o17]", { quota: 16, ratio: [15] }],
    ["a.yaml", "server: {port: 80, host: h}", { serverPort: 80, host: "h" }],
    ["a.toml", "[server]\nport = 80", { serverPort: 80 }],
    ["a.yaml", "server:\n  # host: a\nname: n", { host: undefined, name: "n" }],
    ["a.yaml", "b:\n  server: ~\n  name: n", { host: undefined, name: "n" }, ["b"]],
    ["a.json", '{"server": null, "name": "n"}', { host: undefined, name: "n" }],
    [
      "a.yaml",
      "arg: [[a, 1], b 2]\ndefine: {A: , B: 2}",
      {
        arg: [
          ["a", "1"],
          ["b", "2"],
        ],
        define: { A: "1", B: "2" },
      },
    ],
    ["tool.conf", "# Ports.\nserver-port = 80", { serverPort: 80 }],
    ["tool.conf", "[server]\nport = 80", { serverPort: 80 }],
    ["tool.conf", "name: a=b", { name: "a=b" }],
    ["tool.conf", '{"name": "n"}', { name: "n" }],
  ];
  for (const [name, text, expected, argv] of cases) {
    it(`reads ${JSON.stringify(text)} in ${name}`, () => {
      expect(flagsOf(name, text, argv)).to.deep.include(expected);
    });
  }

  it("refuses a number that json cannot hold, and names an unknown key under its prefix", () => {
    expect(() => flagsOf("a.yaml", "data: [9007199254740993]")).to.throw(
      "cannot hold 9007199254740993",
    );
    expect(() => flagsOf("a.yaml", "server: {prot: 1}")).to.throw(
      'a.yaml:1:10: unknown key "server.prot"; did you mean "server.port"?',
    );
  });

  it("refuses an empty key that is no prefix, and the rest of a value that a comma cut off", () => {
    expect(() => flagsOf("a.yaml", "client:\n  # host: a")).to.throw('unknown key "client"');
    expect(() => flagsOf("a.yaml", "{name: web,server}")).to.throw('unknown key "server"');
  });

  it("never gives a number another value when it changes the notation", () => {
    expect(() => flagsOf("a.toml", "mode = 0o644")).to.throw('"0o644" is not a valid file mode');
    expect(() => flagsOf("a.toml", 'quota = "0x10"')).to.throw('"0x10" is not a valid size');
    expect(() => flagsOf("a.toml", "scale = 0xff")).to.throw(/"255".*0 to 100/);
  });

  it("explains that a flag's key cannot also be a prefix", () => {
    const files = { "a.yaml": "cache: { dir: a }", "a.toml": 'cache.dir = "a"' };
    for (const [name, text] of Object.entries(files)) {
      expect(() => flagsOf(name, text)).to.throw(
        '"cache" is a flag, so it cannot be a prefix: write "cacheDir" as one key',
      );
    }
  });

  it("obeys the options format and unknownKeys", () => {
    expect(flagsOf("tool.conf", "{name: n}", [], { format: "yaml" }).name).to.equal("n");
    expect(
      flagsOf("a.json", '{"later": {}, "name": "n"}', [], { format: "toml", unknownKeys: "ignore" })
        .name,
    ).to.equal("n");
  });
});

describe("a path in a config file", () => {
  it("is relative to the file's folder in list and keyed flags too", () => {
    const [x, y] = [join(folder, "x"), join(folder, "y")];
    for (const mount of ["[a=x, b=y]", "a=x,b=y", "{a: x, b: y}"]) {
      expect(flagsOf("a.yaml", `mount: ${mount}\npair: x y`)).to.deep.include({
        mount: { a: x, b: y },
        pair: [x, y],
      });
    }
  });

  it("resolves .. from the target of a symlinked folder", () => {
    mkdirSync(join(folder, "real/inner"), { recursive: true });
    symlinkSync("real/inner", join(folder, "link"));
    writeFileSync(join(folder, "real/x"), "here");
    expect(readFileSync(flagsOf("link/a.yaml", "into: ../x").into, "utf8")).to.equal("here");
  });

  const program = `const { command, builtins } = require("argform"), { configFiles, path } = require("argform/files");
    const cli = command({ types: builtins.with(path), flags: { config: "s", into: "path" } });
    const sources = { config: configFiles({ flag: "config" }) };
    console.log(cli.parse(cli.stringify(cli.parse(undefined, sources), sources), sources).flags.into)`;

  it("is relative to the working folder when the file is a pipe, which is read only once", () => {
    for (const call of ["--config <(echo 'into: build')", "--config - <<<'into: build'"]) {
      expect(spawn("bash", ["-c", `"$0" -e "$1" -- ${call}`, process.execPath, program])).to.eql({
        status: 0,
        stdout: "build\n",
        stderr: "",
      });
    }
  });

  it("treats an empty HOME as unset", () => {
    expect(
      node(["-e", program, "--", "--into=~/x"], { cwd: root, env: { HOME: "" } }).stdout,
    ).to.equal(`${userInfo().homedir}/x\n`);
  });
});
