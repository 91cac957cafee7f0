import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { defineCommand, main } from "argform/app";
import { configFiles } from "../../src/files";
import { temporaryFolder } from "../support/processes";

const folder = temporaryFolder();

/** Runs a command with a config file, and returns its flags and what it printed on stderr. */
async function run(text: string, { command = "push", name = "a.yaml" } = {}) {
  const outcome = { flags: undefined as any, stderr: "" };
  const keepFlags = ({ flags }: { flags: object }) => void (outcome.flags = flags);
  const ship = defineCommand({
    flags: {
      target: { type: "s", formerly: ["--dest"] },
      tag: { type: "[]..s", formerly: ["--label"] },
      color: { type: "b", default: true, formerly: ["--colour"] },
      token: { type: "s", secret: true, formerly: ["--api-key"] },
      port: "i",
    },
    commands: {
      push: defineCommand({ formerly: ["upload"], flags: { force: "b" }, run: keepFlags }),
      status: defineCommand({ run: keepFlags }),
    },
  });
  writeFileSync(join(folder, name), text);
  await main(ship, {
    argv: [command],
    config: configFiles({ search: [join(folder, name)], modules: true }),
    stderr: { write: (text: string) => (outcome.stderr += text.replaceAll(`${folder}/`, "")) },
  });
  return outcome;
}

const renamed = (location: string, key: string, newKey: string) =>
  `warning: ${location}: the key "${key}" has been renamed to "${newKey}"\n`;

describe("a renamed flag in a config file", () => {
  it("is set by its old key, with a warning that points to the key", async () => {
    const { flags, stderr } = await run("dest: a\nlabel:\n  - x\n  - y");
    expect(flags).to.deep.include({ target: "a", tag: ["x", "y"] });
    expect(stderr).to.equal(
      renamed("a.yaml:1:1", "dest", "target") + renamed("a.yaml:2:1", "label", "tag"),
    );
  });

  it("is set by its old key in a module", async () => {
    const { flags, stderr } = await run('export default { dest: "a" }', { name: "a.mjs" });
    expect([flags.target, stderr]).to.eql(["a", renamed("a.mjs (dest)", "dest", "target")]);
  });

  it("has a negation, whose warning names the new negation", async () => {
    const { flags, stderr } = await run("no-colour: true");
    expect([flags.color, stderr]).to.eql([false, renamed("a.yaml:1:1", "no-colour", "no-color")]);
  });

  it("takes the new key's value if the file has both, unless that is null", async () => {
    for (const text of ["dest: a\ntarget: b", "target: b\ndest: a"]) {
      const { flags, stderr } = await run(text);
      expect([flags.target, stderr]).to.eql(["b", ""]);
    }
    expect((await run("target:\ndest: a")).flags.target).to.equal("a");
  });

  it("stays secret under its old key", async () => {
    for (const text of ["port: 1\n  api-key:hunter2", "{token: a, port: 1, api-key: b,hunter2}"])
      expect((await run(text)).stderr, text)
        .to.include("error")
        .and.not.include("hunter2");
  });

  it("is not suggested by its old key", async () => {
    expect((await run("labl: a")).stderr).to.include('unknown key "labl"\n');
  });
});

describe("a renamed command in a config file", () => {
  it("has its section under the old name, with a warning when it runs", async () => {
    const text = "port: 1\nupload:\n  force: true";
    const { flags, stderr } = await run(text);
    expect([flags.force, stderr]).to.eql([true, renamed("a.yaml:2:1", "upload", "push")]);
    expect((await run(text, { command: "status" })).stderr).to.equal("");
  });

  it("reads both sections, and prefers the new one", async () => {
    const sections = ["upload: {port: 1, force: true}", "push: {port: 2}"];
    for (const lines of [sections, sections.toReversed()])
      expect((await run(lines.join("\n"))).flags).to.include({ port: 2, force: true });
  });

  it("may not have the old section twice", async () => {
    for (const second of ["upload", "UPLOAD"]) {
      const { stderr } = await run(`{"upload": {}, "${second}": {}}`, { name: "a.json" });
      expect(stderr).to.include(`the key "${second}" is repeated`);
    }
  });

  it("is not suggested by its old name", async () => {
    expect((await run("uplod: {}")).stderr).to.include('unknown key "uplod"\n');
  });
});
