// Builds dist/. "Build" in docs/architecture.md says what each file is for.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { bundleAll, ENTRIES } from "./bundle.mjs";
import { writeDeclarations } from "./declarations.mjs";

const LAUNCHER = `#!/usr/bin/env node
import module from "node:module";
module.enableCompileCache?.();
module.createRequire(import.meta.url)("./cli.cjs").main();
`;

/** Returns the licence of every package that has a module in the bundles. */
function thirdPartyLicenses(moduleIds) {
  const folders = moduleIds.flatMap(
    (id) => /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(id) ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const name = folder.split(/node_modules[/\\]/).at(-1);
    return `${name}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n`;
  });
  return notices.join("\n\n");
}

rmSync("dist", { recursive: true, force: true });
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicenses(await bundleAll()));
writeDeclarations(ENTRIES);

// ESLint refuses two different plugin objects under one name, so the plugin has only one copy.
writeFileSync("dist/eslint.mjs", 'export { default } from "./eslint.cjs";\n');

writeFileSync("dist/cli.mjs", LAUNCHER, { mode: 0o755 });
const { cli } = await import("../dist/cli.cjs");
const { manPage } = await import("../dist/manual.cjs");
writeFileSync("dist/argform.1", `${manPage(cli).trimEnd()}\n`);
