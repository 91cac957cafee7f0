import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { node, root, temporaryFolder } from "../support/processes";

describe("the process's arguments", () => {
  const parsed = `JSON.stringify(require(${JSON.stringify(root)}).parse("[]..s")[0])`;
  const printed = `console.log(${parsed})`;
  const file = (code: string) => {
    const path = join(temporaryFolder(), "main.cjs");
    writeFileSync(path, code);
    return path;
  };
  const electron = 'process.versions.electron = "40.0.0";';

  const launches: Record<string, () => string[]> = {
    "a script": () => [file(printed)],
    "node -e": () => ["-e", printed],
    "node --eval=": () => [`--eval=${printed}`],
    "node -p": () => ["-p", parsed],
    "node -pe": () => ["-pe", parsed],
    "Electron in development": () => [file(`${electron} process.defaultApp = true; ${printed}`)],
    "packaged Electron": () => [file(`${electron} process.argv.splice(1, 1); ${printed}`)],
  };
  for (const [launch, args] of Object.entries(launches)) {
    it(`are found under ${launch}`, () => {
      expect(node([...args(), "a", "b"]).stdout).to.equal('["a","b"]\n');
    });
  }
});
