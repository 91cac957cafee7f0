// Follows docs/tutorial.md from top to bottom, in one bash session in a temporary folder.
//
// - A `typescript` or `json` block is a file. The line above it names the file: "Create `src/main.ts`:".
// - Each line of an `sh` block is a command that must succeed.
// - Each `$` line of a `shellsession` block is a command, and the lines below it are its output.
// - A command that ends in `<Tab>` lists the shell's candidates.
//
// Each step runs `npx tsc` and must print nothing, which type-checks the step. The page avoids the
// languages `ts` and `console`, because docs.test.ts runs each such block on its own.
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import { describeWith, root, spawn, temporaryFolder } from "./support/processes";

interface Action {
  /** The command or the file's name, as the page has it. */
  readonly title: string;
  readonly bash: string;
  /** Absent if the page shows no output. The action must then succeed. */
  readonly output?: string;
}

/** The session starts npm or the compiler over a dozen times, which is slow on a busy machine. */
const SESSION_TIMEOUT = 300_000;

const page = readFileSync(join(root, "docs/tutorial.md"), "utf8");
const { name, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The two commands that need the network, and what stands in for them. */
const OFFLINE_INSTALLS: Record<string, string> = {
  [`npm install ../${name}-${version}.tgz`]: `cp -R ../runtime node_modules && npm pkg set dependencies.${name}=file:../${name}-${version}.tgz`,
  "npm install --save-dev typescript@6 @types/node@20": "cp -RP ../tools/. node_modules",
};

/** Prepares the packages for `OFFLINE_INSTALLS`. argform is a copy, so that `npm pack` can bundle it. */
function preparePackages(folder: string) {
  for (const part of ["package.json", "dist"]) {
    cpSync(join(root, part), join(folder, "runtime", name, part), { recursive: true });
  }
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const dependency of Object.keys(dependencies)) {
    const source = join(root, "node_modules", dependency);
    cpSync(source, join(folder, "runtime", dependency), { recursive: true });
  }
  for (const tool of ["typescript", "@types/node", ".bin/tsc"]) {
    const link = join(folder, "tools", tool);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", tool), link);
  }
}

/** Calls the function that bash has registered for the command, as the Tab key does. */
function pressTab(line: string) {
  const program = line.split(" ")[0];
  return `COMP_LINE='${line}' COMP_POINT=${line.length} COMPREPLY=()
    "$(complete -p ${program} | sed -E 's/.*-F ([^ ]+).*/\\1/')" ${program} ''
    printf '%s\\n' "\${COMPREPLY[@]}" | sort | paste -sd ' ' - | sed 's/ /  /g'`;
}

function actionsInBlock(introduction: string, language: string, code: string): Action[] {
  if (language === "sh") {
    const lines = code.trimEnd().split("\n");
    return lines.map((line) => ({ title: line, bash: OFFLINE_INSTALLS[line] ?? line }));
  }
  if (language === "shellsession") {
    return [...code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, line = "", output]) => ({
      title: line,
      bash: line.endsWith("<Tab>") ? pressTab(line.replace("<Tab>", "")) : line,
      output,
    }));
  }
  const [, verb, file] = /^(Create|Replace) `(.+)`:$/.exec(introduction) ?? [];
  if (!file) throw new Error(`docs/tutorial.md: the block after "${introduction}" names no file`);
  const precondition = verb === "Create" ? `[ ! -e ${file} ]` : `[ -e ${file} ]`;
  return [{ title: introduction, bash: `${precondition} && cat > ${file} <<'END'\n${code}END` }];
}

const steps = page
  .split(/^## /m)
  .filter((section) => /^\d/.test(section))
  .map((section) => {
    const blocks = [...section.matchAll(/^(.*)\n\n```(\w+)\n([^]*?)^(?=```$)/gm)];
    const actions = blocks.flatMap(([, introduction = "", language = "", code = ""]) =>
      actionsInBlock(introduction, language, code),
    );
    return { heading: section.slice(0, section.indexOf("\n")), blocks, actions };
  });

/** Runs the actions in one shell, so that `cd` and `eval` last. */
function follow(actions: Action[], folder: string) {
  const env = {
    PATH: [join(folder, "global/bin"), dirname(process.execPath), process.env.PATH].join(delimiter),
    HOME: folder,
    npm_config_prefix: join(folder, "global"),
    npm_config_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
  const session = actions.map(({ bash }) => `${bash}\nprintf '\\0%d\\0' $?\n`).join("");
  const { stdout } = spawn("bash", ["-c", `exec 2>&1\n${session}`], {
    cwd: folder,
    env,
    timeout: SESSION_TIMEOUT,
  });
  const outcomes = [...stdout.matchAll(/([^\0]*)\0(\d+)\0/g)];
  return new Map(
    outcomes.map(([, output = "", status], index) => [
      actions[index]!,
      { output: output.replace(/ +$/gm, ""), status: Number(status) },
    ]),
  );
}

describeWith(["bash", "npm"], "the tutorial", () => {
  let folder: string;
  let outcomes: ReturnType<typeof follow>;
  before(function () {
    this.timeout(SESSION_TIMEOUT);
    folder = realpathSync(temporaryFolder());
    preparePackages(folder);
    outcomes = follow(
      steps.flatMap(({ actions }) => actions),
      folder,
    );
  });

  for (const { heading, actions } of steps) {
    it(heading, () => {
      expect(actions).not.to.be.empty;
      for (const action of actions) {
        const { output, status } = outcomes.get(action) ?? expect.fail(`${action.title} never ran`);
        if (action.output === undefined) expect(status, `${action.title}\n${output}`).to.equal(0);
        else expect(output, action.title).to.equal(action.output);
      }
    });
  }

  it("has no code block that this test skips", () => {
    const blocks = page.match(/^```\w/gm);
    expect(blocks).to.have.length(steps.flatMap((step) => step.blocks).length);
  });

  it("ships a package that has argform and no test", () => {
    const installed = join(folder, "global/lib/node_modules/spent");
    expect(realpathSync(installed), "a copy and not the link").to.equal(installed);
    expect(existsSync(join(installed, "node_modules/argform/dist/app.mjs"))).to.equal(true);
    expect(existsSync(join(installed, "dist/spent.test.js"))).to.equal(false);
  });
});
