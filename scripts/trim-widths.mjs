// get-east-asian-width has tables that argform never asks for, and no bundler can see that.
// This plugin keeps its answers alone, as the lengths of narrow and wide runs in turn.
import { eastAsianWidth } from "get-east-asian-width";

const runs = [0];
for (let point = 0; point <= 0x10ffff; point++) {
  if (eastAsianWidth(point) !== 2 - (runs.length % 2)) runs.push(0);
  runs[runs.length - 1]++;
}

const contents = `const WIDTH_RUNS = ${JSON.stringify(runs)};
export function eastAsianWidth(point) {
  let end = 0;
  return 1 + (WIDTH_RUNS.findIndex((length) => (end += length) > point) % 2);
}`;

export const trimWidths = {
  name: "trim-widths",
  load: (path) => (/get-east-asian-width[/\\]index\.js$/.test(path) ? contents : null),
};
