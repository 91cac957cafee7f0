import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { expect } from "chai";
import { command } from "../../src";
import { codesOf } from "../support/outcomes";
import { root } from "../support/processes";

const [page] = readFileSync(join(root, "docs/argv.md"), "utf8").split("\n## GNU getopt") as [
  string,
];
// The page defines a command, and each table row gives a command line, its result and the rule.
const cli: any = command(runInThisContext(/cli = command(\([^]*?\n\}\));/.exec(page)![1]!));
const rows = [...page.matchAll(/^\| `(.*?)` +\| `(.*?)` +\| (.*?) +\|$/gm)];

describe("the manual's command-line syntax", () => {
  it("has a test for every row of the tables in docs/argv.md", () => {
    const bodyRows = page.match(/^\|(?! Command line | ---)/gm)!;
    expect(rows).to.have.length(bodyRows.length).and.have.length.above(50);
  });

  for (const [, line = "", expected = "", rule] of rows) {
    it(`${line}: ${rule}`, () => {
      const argv = Object.freeze(line.split(" "));
      if (!expected.includes(":")) {
        expect(codesOf(() => cli.parse(argv))).to.eql([expected]);
        return;
      }
      const { flags, ...others } = cli.parse(argv);
      const origins = cli.origins(argv);
      const shown = [
        ...Object.entries(flags).filter(([key]) => origins[key] === "argv"),
        ...Object.entries<any>(others).filter(([, value]) => (value.items ?? value).length > 0),
      ];
      expect(Object.fromEntries(shown)).to.eql(runInThisContext(`({ ${expected} })`));
      expect(cli.parse(cli.stringify({ flags, ...others }))).to.eql({ flags, ...others });
    });
  }
});
