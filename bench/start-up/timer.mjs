/**
 * Returns the source of a script that runs `work` and times it. The work ends by calling the global
 * function `done` with its result. The script then prints a line, as a real tool would, checks the
 * result against `expected`, and prints the time in milliseconds. `prelude` is not timed.
 */
export function timedScript(work, expected, prelude = "") {
  return `globalThis.done = (result) => {
      console.log("Done.");
      const time = Number(process.hrtime.bigint() - start) / 1e6;
      process.getBuiltinModule("assert").deepStrictEqual(result, ${JSON.stringify(expected)});
      console.log(time);
    };
    ${prelude}
    const start = process.hrtime.bigint();
    ${work};`;
}
