import { expect } from "chai";
import { command } from "../../src";
import { manPage, markdown } from "../../src/manual";
import { extras } from "../../src/types/extras";

describe("a date in help", () => {
  it("says that it is read as UTC, for a flag and for an argument", () => {
    const cli = command({ types: extras, flags: { since: "date(2020-01-01..)" }, args: "to:date" });
    for (const text of [cli.help(undefined, { width: 200 }), markdown(cli)]) {
      expect(text.match(/UTC unless a zone is given/g)).to.have.length(2);
    }
  });
});
