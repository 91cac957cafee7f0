import { spawn as start } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { root, script, spawn } from "../support/processes";

/** A whole program whose root command has the given members. */
const programWith = (members: string) => `
  import { defineCommand, main } from "argform/app";
  import { once } from "node:events";
  import { setTimeout as sleep } from "node:timers/promises";
  const say = (text) => console.error(text);
  const status = await main(defineCommand({ ${members} }));
  say("main resolved to " + status);`;

/** Runs the program, and sends it the next of `signals` each time that it says "ready". */
async function interrupt(members: string, ...signals: NodeJS.Signals[]) {
  const child = start(process.execPath, ["--input-type=module", "-e", programWith(members)], {
    cwd: root,
    stdio: ["ignore", "ignore", "pipe"],
  });
  let said = "";
  let sent = 0;
  child.stderr.on("data", (text) => {
    said += text;
    if (said.split("ready\n").length - 1 > sent) child.kill(signals[sent++]);
  });
  const [status, signal] = await once(child, "close");
  return { ended: signal ?? status, said: said.replaceAll("ready\n", "").split("\n").slice(0, -1) };
}

describe("a signal under main", () => {
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    it(`waits for a handler that reads signal, cleans up, and ends by ${signal}`, async () => {
      const members = `async run(_, { signal, defer }) {
        defer(() => say("first"));
        defer(async () => { await sleep(20); say("second"); });
        setInterval(() => {}, 1000);
        say("ready");
        await once(signal, "abort");
        await sleep(20);
        say("handler done");
      }`;
      expect(await interrupt(members, signal)).to.eql({
        ended: signal,
        said: ["handler done", "second", "first"],
      });
    });
  }

  it("says nothing about the AbortError, but reports any other error", async () => {
    const aborted = `async run(_, { signal }) { say("ready"); await sleep(1e6, 0, { signal }); }`;
    expect(await interrupt(aborted, "SIGINT")).to.eql({ ended: "SIGINT", said: [] });
    const failing = `async run(_, { signal }) {
      say("ready");
      await sleep(1e6, 0, { signal }).catch(() => { throw Object.assign(new Error("half done"), { exitCode: 3 }); });
    }`;
    expect(await interrupt(failing, "SIGINT")).to.eql({
      ended: "SIGINT",
      said: ["error: half done"],
    });
  });

  it("does not wait for a handler that has not read signal, even if a setup has", async () => {
    const members = `setup(_, { defer, signal }) { defer(() => say("aborted: " + signal.aborted)); },
      async run() { say("ready"); await sleep(1e6); }`;
    expect(await interrupt(members, "SIGINT")).to.eql({ ended: "SIGINT", said: ["aborted: true"] });
  });

  it("does not start the handler after an interrupted setup", async () => {
    const members = `async setup(_, { defer, signal }) {
        say("ready");
        await sleep(1e6, 0, { signal }).catch(() => {});
        defer(() => say("cleanup"));
      },
      run() { say("handler"); }`;
    expect(await interrupt(members, "SIGTERM")).to.eql({ ended: "SIGTERM", said: ["cleanup"] });
  });

  it("ends at once on a second signal", async () => {
    const members = `async run(_, { defer }) {
      defer(async () => { say("ready"); await sleep(1e6); });
      say("ready");
      await sleep(1e6);
    }`;
    expect(await interrupt(members, "SIGINT", "SIGTERM")).to.eql({ ended: "SIGTERM", said: [] });
  });

  it("ends by the signal even if the program has a listener of its own", async () => {
    const members = `async run(_, { signal }) {
      process.on("SIGINT", () => say("own listener"));
      say("ready");
      await sleep(1e6, 0, { signal });
    }`;
    expect(await interrupt(members, "SIGINT")).to.eql({ ended: "SIGINT", said: ["own listener"] });
  });

  it("stops a busy handler, because no listener is installed until one is needed", async () => {
    expect(await interrupt(`run() { say("ready"); for (;;); }`, "SIGINT")).to.eql({
      ended: "SIGINT",
      said: [],
    });
  });

  it("has no listener left once main has resolved, and sets the exit code", () => {
    const code = `${programWith("run(_, { defer }) { defer(() => {}); return 5; }")}
      say(process.listenerCount("SIGINT") + process.listenerCount("SIGTERM"));`;
    expect(script(code)).to.eql({ status: 5, stdout: "", stderr: "main resolved to 5\n0\n" });
  });
});

describe("a closed standard output under main", () => {
  function intoHead(members: string) {
    const pipeline = '{ "$0" --input-type=module -e "$1"; echo "status $?" >&2; } | head -n 1';
    return spawn("sh", ["-c", pipeline, process.execPath, programWith(members)]);
  }

  const streamers = {
    "console.log": `for (;;) { console.log("y"); await sleep(1); }`,
    "write and drain": `for (;;) if (!process.stdout.write("y\\n")) await once(process.stdout, "drain");`,
    "a pipeline": `const { pipeline } = await import("node:stream/promises");
      await pipeline(function* () { for (;;) yield "y\\n"; }, process.stdout);`,
    "a loop that watches signal": `while (!invocation.signal.aborted) { console.log("y"); await sleep(1); } return 9;`,
  };
  for (const [title, body] of Object.entries(streamers)) {
    it(`stops ${title}, cleans up, and exits silently with 0`, () => {
      const members = `async run(_, invocation) { invocation.defer(() => say("cleanup")); ${body} }`;
      expect(intoHead(members)).to.eql({ status: 0, stdout: "y\n", stderr: "cleanup\nstatus 0\n" });
    });
  }

  it("stops output that goes on after the handler has returned", () => {
    expect(intoHead(`run() { setInterval(() => console.log("y"), 1); }`).stderr).to.equal(
      "main resolved to 0\nstatus 0\n",
    );
  });
});
