// A wrapper like timeout(1). With `flagsFirst`, its own flags must come before the duration, and
// every later argument is passed on untouched.
// Try: node examples/timeout.mjs -s KILL 1s sleep 5
import { spawnSync } from "node:child_process";
import { constants } from "node:os";
import { defineCommand, main } from "argform/app";
import { extras } from "argform/extras";

const timeout = defineCommand({
  name: "timeout",
  help: "Run a program, and stop it if it takes too long.",
  types: extras,
  flags: { signal: { type: "s(TERM|INT|HUP|KILL)=TERM", short: "s", help: "What to send." } },
  flagsFirst: true,
  args: "limit:dur(1ms..) program:s args:[]..s",
  footer: "The status is the program's, 124 after the limit, or 127 if it cannot be started.",
  run({ flags, args: { limit, program, args } }) {
    // Even a `--` after the duration arrives untouched. Allow it, as in `timeout 5s -- sleep 1`.
    if (program === "--" && args.length > 0) program = args.shift();
    const options = {
      stdio: "inherit",
      timeout: Math.ceil(limit),
      killSignal: `SIG${flags.signal}`,
    };
    const { status, signal, error } = spawnSync(program, args, options);
    if (!error) return status ?? 128 + constants.signals[signal];
    if (error.code === "ETIMEDOUT") return 124;
    console.error(`timeout: cannot run ${JSON.stringify(program)}: ${error.code}`);
    return 127;
  },
});

await main(timeout);
