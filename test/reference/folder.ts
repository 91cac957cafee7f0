import { existsSync } from "node:fs";
import { resolve } from "node:path";

const referenceFolder = resolve(process.env.REFERENCE_DIR ?? "../shared");

/**
 * Defines a suite that needs reference data, which is not part of this repository.
 * `suite` receives the path of the folder `name`. If that folder is missing, the suite is skipped.
 */
export function describeWithData(name: string, title: string, suite: (folder: string) => void) {
  const folder = resolve(referenceFolder, name);
  if (existsSync(folder)) describe(title, () => suite(folder));
  else console.log(`Skipping "${title}": ${folder} does not exist. Set REFERENCE_DIR.`);
}
