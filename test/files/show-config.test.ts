import { join } from "node:path";
import { expect } from "chai";
import { command } from "../../src";
import { configFiles } from "../../src/files";
import { codesOf, failureOf } from "../support/outcomes";
import { inTree } from "./tree";

const cli = command({
  name: "ship",
  version: "1.2.0",
  standardFlags: { showConfig: ["--show-config"] },
  envPrefix: "SHIP",
  flags: {
    port: "i=80",
    host: { type: "s", required: true },
    url: "s",
    dryRun: "b",
    tag: { type: "[]..s", merge: true },
    token: { type: "s", secret: true },
    name: "s",
  },
  commands: { push: { args: "dest:s" } },
});

describe("--show-config", () => {
  it("prints each value, its source and the files searched, even if required input is missing", () => {
    const files = { "home/work/.shiprc": "token: hunter2\ntag: [a b]" };
    const text = inTree(files, (top) => {
      const env = { HOME: join(top, "home"), SHIP_URL: "https://me:hunter2@x" };
      const { message, issues } = failureOf(() =>
        cli.parse(["push", "--show-config", "--dry-run", "--tag=c"], {
          env,
          config: configFiles({ name: "ship" }),
        }),
      );
      expect(issues.map(({ code }) => code)).to.eql(["config-requested"]);
      return message.replaceAll(top, "").replace(/ {2,}/g, " | ");
    });
    expect(text).to.equal(`ship push (version 1.2.0)

Flag | Value | From
--port | 80 | default
--host | (missing)
--url | https://me:***@x | $SHIP_URL
--dry-run | true | argv
--tag | "a b", c | /home/work/.shiprc:2, argv
--token | *** | /home/work/.shiprc:1
--name | (not set)

Config file | Outcome
/home/work/src/{ship.config.*,.shiprc,.shiprc.*,package.json} | not found
/home/work/.shiprc | read
/home/.config/ship/config.* | not found`);
  });

  it("reports an invalid value instead of printing, and is off by default", () => {
    expect(codesOf(() => cli.parse(["--show-config", "--port=x", "--host=h"]))).to.eql([
      "invalid-value",
    ]);
    expect(codesOf(() => command({}).parse(["--show-config"]))).to.eql(["unknown-flag"]);
  });
});
