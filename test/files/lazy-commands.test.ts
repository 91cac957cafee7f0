import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { main } from "argform/app";
import { configFiles } from "../../src/files";
import { temporaryFolder } from "../support/processes";

const file = join(temporaryFolder(), "a.yaml");

/** Runs `remote add` with a config file, and lists the other commands whose flags were read. */
async function run(text: string, options = {}) {
  const read = new Set<string>();
  const outcome = { flags: undefined as any, error: "" };
  const watched = (name: string, flags: object) => ({
    get flags() {
      read.add(name);
      return flags;
    },
    run() {},
  });
  const add = {
    flags: {
      url: "s",
      v: "b",
      color: "b",
      envFile: "s",
      port: "i",
      output: { type: "s", names: ["--out"] },
    },
    run: ({ flags }: any) => void (outcome.flags = flags),
  };
  const ship: any = {
    flags: { host: "s" },
    commands: {
      build: watched("build", { config: "s", out: "s", V: "b", env: { type: "s", keyed: true } }),
      remote: { commands: { drop: watched("drop", { force: "b" }), add } },
      login: watched("login", { token: { type: "s", secret: true } }),
    },
  };
  writeFileSync(file, text);
  await main(ship, {
    argv: ["remote", "add"],
    env: {},
    config: configFiles({ search: [file], ...options }),
    onError: (error: any) => void (outcome.error = error.message),
  });
  return { ...outcome, compiled: [...read].sort() };
}

describe("a config file in an application", () => {
  it("compiles no other command for keys of the running one", async () => {
    const { flags, compiled } = await run(
      "$schema: a\nx-own: 1\nHOST: h\nno-color: true\nv: true\nlogin:\nremote:\n  add:\n    url: https://a?b=c",
    );
    expect(flags).to.include({ host: "h", color: false, v: true, url: "https://a?b=c" });
    expect(compiled).to.eql([]);
  });

  it("compiles only the command whose section it has", async () => {
    const { flags, compiled } = await run("host: h\nlogin: {token: t, host: other}");
    expect([flags.host, compiled]).to.eql(["h", ["login"]]);
  });

  it("stops looking for the config flag at the first command that has it", async () => {
    const { flags, compiled } = await run("host: h", { flag: "config" });
    expect([flags.host, compiled]).to.eql(["h", ["build"]]);
  });

  it("still leaves a key to the other command that owns it", async () => {
    for (const text of ["force: true", "V: true", "env: {file: a}"])
      expect((await run(text)).flags, text).to.include({ v: false, envFile: undefined });
  });

  it("still tells apart two commands' flags that share a name", async () => {
    expect((await run("out: a\noutput: b")).flags).to.include({ output: "b" });
    expect((await run("out: a")).flags).to.include({ output: "a" });
  });

  it("still suggests another command's key, and hides another command's secret", async () => {
    expect((await run("forse: true")).error).to.include('did you mean "force"?');
    expect((await run("port: 1\n  token:hunter2")).error)
      .to.include("--port")
      .and.not.include("hunter2");
  });
});
