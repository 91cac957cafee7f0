import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { node, root, temporaryFolder } from "../support/processes";

describe("the process's arguments", () => {
  const parseCode = `JSON.stringify(require(${JSON.stringify(root)}).parse("[]..s")[0])`;
  const printCode = `console.log(${parseCode})`;
  const scriptFile = (code: string) => {
    const path = join(temporaryFolder(), "main.cjs");
    writeFileSync(path, code);
    return path;
  };
  const fakeElectron = 'process.versions.electron = "40.0.0";';

  const launches: Record<string, () => string[]> = {
    "a script": () => [scriptFile(printCode)],
    "node -e": () => ["-e", printCode],
    "node --eval=": () => [`--eval=${printCode}`],
    "node -p": () => ["-p", parseCode],
    "node -pe": () => ["-pe", parseCode],
    "Electron in development": () => [
      scriptFile(`${fakeElectron} process.defaultApp = true; ${printCode}`),
    ],
    "packaged Electron": () => [
      scriptFile(`${fakeElectron} process.argv.splice(1, 1); ${printCode}`),
    ],
  };
  for (const [launch, args] of Object.entries(launches)) {
    it(`are found under ${launch}`, () => {
      expect(node([...args(), "a", "b"]).stdout).to.equal('["a","b"]\n');
    });
  }
});
