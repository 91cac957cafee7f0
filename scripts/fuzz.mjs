// The fuzz tests with a new seed and many more cases. Set FUZZ_SEED to repeat a run.
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";

const env = { FUZZ_SEED: String(randomInt(2 ** 31)), FUZZ_RUNS: "200000", ...process.env };
console.log(`FUZZ_SEED=${env.FUZZ_SEED} FUZZ_RUNS=${env.FUZZ_RUNS}`);
const mocha = ["node_modules/mocha/bin/mocha.js", "--no-config", "--require", "ts-node/register"];
const args = [...mocha, "--timeout", "0", "test/fuzz/*.test.ts"];
process.exitCode = spawnSync(process.execPath, args, { env, stdio: "inherit" }).status ?? 1;
