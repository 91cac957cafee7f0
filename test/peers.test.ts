import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { expect } from "chai";
import { Command } from "commander";
import { command } from "../src";
import { root } from "./support/processes";

const page = readFileSync(join(root, "docs/from-commander-and-yargs.md"), "utf8");
const rows = [
  ...page
    .split("## Command lines that are read")[1]!
    .matchAll(/^\| `(.*?)` \| `(.*?)` \| `(.*?)` \|/gm),
];

const PEERS = [
  (argv: string[]) =>
    new Command()
      .exitOverride()
      .configureOutput({ writeErr() {} })
      .option("-n, --name <s>")
      .option("--port <n>", "", Number)
      .option("--force")
      .option("--out-dir <s>")
      .argument("[words...]")
      .parse(argv, { from: "user" })
      .opts(),
  (argv: string[]) =>
    module
      .require("yargs")()
      .options({
        name: { type: "string", alias: "n" },
        port: { type: "number" },
        force: { type: "boolean" },
        "out-dir": { type: "string" },
      })
      .parseSync(argv),
];

const ours = command({
  flags: { name: { type: "s", short: "n" }, port: "i", force: "b", outDir: "s" },
  args: "[]..s",
});

describe("the command lines that commander and yargs read differently", () => {
  it("are found on their page", () => {
    expect(rows).to.have.length(8);
  });

  for (const [whole, line = "", ...results] of rows) {
    it(line, () => {
      const argv = line.split(" ");
      results.forEach((result, order) => {
        const read = () => PEERS[order]!(argv);
        if (result === "error") expect(read).to.throw("unknown option");
        else expect(read()).to.deep.include(runInThisContext(`({ ${result} })`));
      });
      const isRefused = page.includes(`${whole} An error`);
      expect(ours.safeParse(argv).ok).to.equal(!isRefused);
    });
  }
});
