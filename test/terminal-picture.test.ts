import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { node, root } from "./support/processes";

describe("the README's picture of a terminal", () => {
  const picture = readFileSync(join(root, "docs/terminal.svg"), "utf8");

  it("shows what the README's program prints today", () => {
    expect(
      node(["scripts/terminal-picture.mjs"]),
      "run node scripts/terminal-picture.mjs > docs/terminal.svg",
    ).to.eql({ status: 0, stdout: picture, stderr: "" });
  });

  it("shows a successful run, the help and an error", () => {
    expect(picture).to.match(/Copying a\.txt[^]*Port to use\.[^]*did you mean "fast"\?/);
  });
});
