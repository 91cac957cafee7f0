import { command } from "../../../src";
import { on, sets, value, written, type Reimplementation } from "./reimplementation";

const booleanFlag = (...names: string[]) => ({ ...on(...names), negated: false });
const text = (...names: string[]) => ({ ...value("s", ...names), negated: null });

const PLAIN = {
  quiet: booleanFlag("-q", "--quiet"),
  file: text("-F", "--file"),
  author: text("--author"),
  date: text("--date"),
  message: { ...value("[]..s", "-m", "--message"), negated: [] },
  reedit: text("-c", "--reedit-message"),
  reuse: text("-C", "--reuse-message"),
  fixup: text("--fixup"),
  squash: text("--squash"),
  resetAuthor: booleanFlag("--reset-author"),
  trailer: value("[]..s", "--trailer"),
  signoff: booleanFlag("-s", "--signoff"),
  template: text("-t", "--template"),
  cleanup: text("--cleanup"),
  sign: { ...text("-S", "--gpg-sign"), bare: true },
  all: booleanFlag("-a", "--all"),
  include: booleanFlag("-i", "--include"),
  interactive: booleanFlag("--interactive"),
  patch: booleanFlag("-p", "--patch"),
  only: booleanFlag("-o", "--only"),
  dryRun: booleanFlag("--dry-run"),
  null: booleanFlag("-z", "--null"),
  amend: booleanFlag("--amend"),
  untracked: { ...text("-u", "--untracked-files"), bare: "all" },
  pathspecFile: text("--pathspec-from-file"),
  pathspecNul: booleanFlag("--pathspec-file-nul"),
  allowEmpty: booleanFlag("--allow-empty"),
  allowEmptyMessage: booleanFlag("--allow-empty-message"),
};

/** For these flags, `--no-x` differs from leaving the flag out. */
const THREE_WAY = {
  edit: booleanFlag("-e", "--edit"),
  status: booleanFlag("--status"),
  branch: booleanFlag("--branch"),
  aheadBehind: booleanFlag("--ahead-behind"),
  verify: booleanFlag("--verify"),
  postRewrite: booleanFlag("--post-rewrite"),
};

const FORMATS = ["short", "porcelain", "long"];

const cli = command({
  syntax: "getopt",
  uses: true,
  usageStatus: 129,
  standardFlags: { help: [], completion: [] },
  flags: {
    ...PLAIN,
    ...Object.fromEntries(
      Object.entries(THREE_WAY).map(([key, flag]) => [key, { ...flag, default: null }]),
    ),
    ...Object.fromEntries(FORMATS.map((name) => [name, booleanFlag(`--${name}`)])),
    skipHooks: sets({ verify: false }, "-n"),
    verbose: { ...value("i", "-v", "--verbose"), count: true, negated: 0 },
  },
  args: "[]..s",
} as object);

export const gitCommit: Reimplementation = {
  program: ["git", "commit"],
  cli,
  canonicalArgv({ flags, uses, args }) {
    const format = uses.findLast(({ flag }: any) => FORMATS.includes(flag));
    return [
      written(PLAIN, flags),
      Object.entries(THREE_WAY).flatMap(([key, { names }]) =>
        flags[key] === null ? [] : names.at(-1)!.replace("--", flags[key] ? "--" : "--no-"),
      ),
      format?.value ? `--${format.flag}` : [],
      Array(flags.verbose).fill("-v"),
      "--",
      args[0],
    ].flat();
  },
  values: {
    file: ["note"],
    author: ["A <a@example.com>"],
    date: ["2020-01-01T00:00:00Z"],
    message: ["one", "-a", "# two"],
    reedit: ["HEAD"],
    reuse: ["HEAD", "none"],
    fixup: ["HEAD"],
    squash: ["HEAD"],
    trailer: ["Key: 1", "Other=2"],
    template: ["note"],
    cleanup: ["strip", "verbatim", "what"],
    sign: ["key"],
    untracked: ["no", "normal"],
    pathspecFile: ["paths"],
  },
  extraArguments: ["a", "b", "--", "--what", "-x"],
  frames: [
    [[], []],
    [["-m", "first"], []],
    [["-m", "first"], ["b"]],
  ],
  setup: `git init -q -b main --template=; git config gpg.program false; git config user.name N; git config user.email n@example.com
    git config core.editor 'cp .git/COMMIT_EDITMSG .git/edited; echo edited >>'
    mkdir .git/hooks; for hook in pre-commit post-rewrite; do printf '#!/bin/sh\\necho %s >>.git/ran\\n' $hook >.git/hooks/$hook; done
    echo 1 | tee a >b; git add a b; git commit -qm start; chmod +x .git/hooks/*
    echo 2 | tee a >b; git add a; echo noted >note; echo b >paths; mkdir new; echo >new/c`,
  input: "",
  effects: "git log --format=raw; cat .git/ran .git/edited 2>/dev/null",
  isRefusal: (status) => status === 129,
};
