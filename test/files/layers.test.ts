import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { builtins, command } from "../../src";
import { configFiles, path } from "../../src/files";
import { node } from "../support/processes";
import { installBuild, inTree } from "./tree";

const cli = command({
  types: builtins.with(path),
  flags: {
    config: { type: "[]..s", negated: false },
    port: "i",
    host: "s",
    out: "path",
    tag: { type: "[]..s", merge: true },
  },
});

/** Returns the flags or the error messages, with the temporary folder removed from every path. */
function read(top: string, argv: string[] = [], options = {}, env = {}) {
  const config = configFiles({ name: "ship", flag: "config", ...options });
  const result = cli.safeParse(argv, { config, env: { HOME: join(top, "home"), ...env } });
  const text = JSON.stringify(
    result.ok ? result.value.flags : result.issues.map(({ message }) => message),
  );
  return JSON.parse(text.replaceAll(`${top}/`, ""));
}

const USER = { "home/.config/ship/config.toml": 'port = 1\nhost = "user"\ntag = ["u"]\nout = "o"' };

describe("config files in layers", () => {
  it("finds the project's file from a subfolder, and prefers it to the user's", () => {
    const files = {
      ...USER,
      "home/work/ship.config.yaml": "port: 2\ntag: [p]",
      "home/.shiprc": "port: 3",
    };
    expect(inTree(files, (top) => read(top, ["--tag=a"]))).to.eql({
      port: 2,
      host: "user",
      out: "home/.config/ship/o",
      tag: ["u", "p", "a"],
    });
  });

  const cases: [Record<string, string>, number | undefined, object?][] = [
    [{ "home/work/.shiprc": "port = 2" }, 2],
    [{ "home/work/.shiprc.json": '{"port": 2}' }, 2],
    [{ "home/work/package.json": '{"ship": {"port": 2}}' }, 2],
    [{ "home/work/package.json": '{"name": "ship"}', "home/.shiprc": "port: 3" }, 3],
    [{ "home/work/package.json": "{broken", "home/work/.shiprc": "port: 2" }, 2],
    [{ "home/work/.git": "", "home/.shiprc": "port: 3" }, undefined],
    [{ "home/work/.git/HEAD": "", "home/work/.shiprc": "port: 2" }, 2],
    [{ ".shiprc": "port: 4" }, undefined],
    [
      {
        "home/work/a.yml": "port: 2",
        "home/work/b.yml": "port: 3",
        "home/work/src/.shiprc": "port: 4",
      },
      3,
      { search: ["b.yml", "a.yml"] },
    ],
  ];
  for (const [files, port, options] of cases) {
    it(`finds the port ${port} among ${Object.keys(files).join(", ")}`, () => {
      const flags = inTree(files, (top) => read(top, [], options));
      expect(flags).to.eql(port ? { port } : {});
    });
  }

  it("skips a folder that anyone may write to", () => {
    inTree({ "home/work/.shiprc": "port: 2", "home/.shiprc": "port: 3" }, (top) => {
      chmodSync(join(top, "home/work"), 0o777);
      expect(read(top)).to.eql({ port: 3 });
    });
  });

  it("refuses a Windows path whose backslashes became escapes, also in a parent folder", () => {
    const files = {
      "ship.config.json": String.raw`{"out": "C:\temp\new"}`,
      "ship.config.yaml": String.raw`out: "C:\Program Files"`,
      "ship.config.toml": String.raw`out = "C:\build"`,
    };
    for (const [name, text] of Object.entries(files)) {
      expect(inTree({ [`home/work/${name}`]: text }, read).join()).to.match(
        /^home\/work\/ship\.config\.\w+:1:\d: --out: "C:.* it contains a control character/,
      );
    }
  });

  it("treats NUL and D:rel as ordinary relative paths outside Windows", () => {
    for (const out of ["NUL", "D:rel"]) {
      const flags = inTree({ "home/work/.shiprc": JSON.stringify({ out }) }, read);
      expect(flags).to.eql({ out: `home/work/${out}` });
    }
  });

  it("looks for the user's file under XDG_CONFIG_HOME, unless that is empty or relative", () => {
    inTree({ ...USER, "xdg/ship/config.yml": "port: 5" }, (top) => {
      const ports = [join(top, "xdg"), "", "xdg"].map(
        (XDG_CONFIG_HOME) => read(top, [], {}, { XDG_CONFIG_HOME }).port,
      );
      expect(ports).to.eql([5, 1, 1]);
    });
  });

  it("reads only the files that the flag names, where the last wins, and none for --no-config", () => {
    inTree(
      {
        ...USER,
        "home/work/src/a.yml": "port: 6\ntag: a",
        "home/work/src/b.yml": "port: 7\ntag: b",
      },
      (top) => {
        expect(read(top, ["--config=a.yml", "--config=b.yml"])).to.eql({
          config: ["a.yml", "b.yml"],
          port: 7,
          tag: ["a", "b"],
        });
        expect(read(top, ["--no-config"])).to.eql({ config: false });
      },
    );
  });

  it("reports two files in one folder, and locates an error in any layer", () => {
    const files = {
      "home/work/.shiprc": "",
      "home/work/package.json": '{"ship": {}}',
      "home/.config/ship/config.yaml": "\nport: x",
    };
    expect(inTree(files, read).map((message: string) => message.slice(0, 62))).to.eql([
      "home/work/.shiprc: this folder has a second config file, home/",
      'home/.config/ship/config.yaml:2:7: --port: "x" is not a valid ',
    ]);
  });

  /** Root may read anything, so the program runs as another user, from a copy of the package. */
  function asUser(top: string, code: string) {
    installBuild(join(top, "node_modules"));
    chmodSync(top, 0o755);
    const program = `const { command } = require("${top}/node_modules/argform"), { configFiles } = require("${top}/node_modules/argform/dist/files.cjs");
      if (process.getuid() === 0) process.setuid(65534);
      const result = command({ flags: { port: "i" } }).safeParse([], { config: configFiles({ name: "ship" }), env: { HOME: "${top}/home" } });
      console.log(${code})`;
    return node(["-e", program], { cwd: process.cwd() }).stdout.trim();
  }

  it("skips a folder that it may not read, but reports a file that it may not read", () => {
    inTree({ "home/work/src/.shiprc": "port: 1", "home/.config/ship/config.json": "[" }, (top) => {
      chmodSync(join(top, "home/.config"), 0);
      chmodSync(join(top, "home/work/src/.shiprc"), 0);
      expect(asUser(top, "result.issues.map(({ message }) => message).join()")).to.match(
        /^\S+src\/\.shiprc: cannot read this config file: permission is denied$/,
      );
      chmodSync(join(top, "home/.config"), 0o755);
    });
  });

  it("loads no parser when it finds nothing", () => {
    inTree({ "home/work/package.json": '{"name": "ship"}' }, (top) => {
      expect(
        asUser(
          top,
          "Object.keys(require.cache).filter((name) => /late-|yaml|toml/.test(name)).length",
        ),
      ).to.equal("0");
    });
  });
});
