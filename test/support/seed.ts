import fc from "fast-check";

/** Every property is seeded. `npm run fuzz` sets both variables for a long run. */
export const seed = Number(process.env.FUZZ_SEED ?? 20261221);
export const runs = Number(process.env.FUZZ_RUNS ?? 300);

fc.configureGlobal({ seed, numRuns: runs });
