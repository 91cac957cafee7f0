import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The gzipped bytes of a minified browser bundle that imports one name. */
export function bundleSize(name) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from "argform";`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
