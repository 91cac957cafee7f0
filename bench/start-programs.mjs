import { EXPECTED, LINE, PEERS } from "./peers.mjs";

/** Each gives the value of one flag of a program with 100 commands of 10 flags, none named alike. */
const LARGE = {
  argform({ command }) {
    const commands = {};
    for (let c = 0; c < 100; c++) {
      const flags = {};
      for (let f = 0; f < 10; f++)
        flags[`flag${c}Name${f}`] = { type: "sib"[f % 3], help: "Text." };
      commands[`do${c}`] = { help: "Text.", flags };
    }
    return command({ commands }).parse(["do50", "--flag50-name0", "x"]).flags.flag50Name0;
  },
  commander({ Command }) {
    const program = new Command();
    let value;
    for (let c = 0; c < 100; c++) {
      const child = program.command(`do${c}`).description("Text.");
      for (let f = 0; f < 10; f++) {
        child.option(
          `--flag${c}-name${f}${f % 3 === 2 ? "" : " <v>"}`,
          "Text.",
          f % 3 === 1 ? Number : undefined,
        );
      }
      child.action((options) => (value = options.flag50Name0));
    }
    program.parse(["do50", "--flag50-name0", "x"], { from: "user" });
    return value;
  },
};

/** The text of a whole program, so that nothing else has warmed up Node's loader. It prints its time. */
export function startProgram(name, { loader, isLarge }) {
  const { module, define, values } = PEERS[name];
  const work = isLarge
    ? `({ ${LARGE[name]} }).${name}(loaded)`
    : `({ ${define} }).define(loaded)(${JSON.stringify(LINE)})`;
  const got = isLarge ? "result" : `({ ${values} }).values(result)`;
  return `const start = process.hrtime.bigint();
    const loaded = ${loader === "import" ? "await import" : "require"}("${module}");
    const result = ${work};
    const time = Number(process.hrtime.bigint() - start) / 1e6;
    process.getBuiltinModule("assert").deepStrictEqual(${got}, ${JSON.stringify(isLarge ? "x" : EXPECTED)});
    console.log(time);`;
}
