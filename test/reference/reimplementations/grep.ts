import { join } from "node:path";
import { root } from "../../support/processes";
import type { Reimplementation } from "./reimplementation";

const globs = ["*.txt", "a*", "*.log", "sub"];
const counts = ["0", "1", "2", "x", "-1"];

const example = module.require(join(root, "examples/grep.mjs"));

export const grep: Reimplementation = {
  cli: example.cli,
  canonicalArgv: example.plainLine,
  program: ["grep"],
  values: {
    regexp: ["al", "B.", "-x", "a|b"],
    file: ["patterns"],
    maxCount: counts,
    before: counts,
    after: counts,
    context: counts,
    label: ["in"],
    binaryFiles: ["text", "binary", "without-match", "what"],
    devices: ["read", "skip", "what"],
    directories: ["read", "skip", "recurse", "what"],
    color: ["always", "never", "auto"],
    separator: ["==", ""],
    include: globs,
    exclude: globs,
    excludeDir: globs,
    excludeFrom: ["globs"],
  },
  extraArguments: ["a.txt", "sub", "-", "--", "-2", "-n1", "--what", "-j"],
  frames: [
    [[], ["al", "a.txt", "b.log", "c.bin", "sub"]],
    [["al"], ["a.txt"]],
    [["-r", "-e", "al"], []],
    [[], []],
  ],
  setup: `mkdir sub; printf 'alpha\\nBeta\\n1\\n2\\n3\\n4\\nal\\nALPS -x\\n' | tee a.txt b.log sub/a.log >sub/d.txt
    printf 'al\\0x\\n' >c.bin; ln -s ../b.log sub/link; echo eta >patterns; echo '*.txt' >globs`,
  input: "salt\npepper\n",
  isRefusal: (status, stderr) =>
    status !== 0 &&
    /Usage:|conflicting matchers|invalid (?:context|max)|unknown (?:binary|devices)/.test(stderr),
};
