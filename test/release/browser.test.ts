import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { promisify } from "node:util";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { temporaryFolder } from "../support/processes";
import { project, tarball } from "./install";

const PAGE = `
import { command, parse } from "argform";
import { extras } from "argform/extras";
import { parseFormat } from "argform/grammar";
import { formatFloat } from "argform/strconv";
const attempt = (work) => { try { return work(); } catch (error) { return error.name; } };
const cli = command({ name: "x", flags: { port: { type: "ui16", env: "PORT" } } });
document.body.textContent = JSON.stringify([
  attempt(() => new Function("return 1")()),
  parse("i64 f32 ip dur", ["9007199254740993", "0.5", "::0:1", "2s"], { types: extras }).map(String),
  attempt(() => parse("i", ["世"])),
  attempt(() => parse("i")),
  cli.parse(["--port=80"]).flags.port,
  cli.parse([]).flags.port,
  cli.help().split("\\n")[0],
  parseFormat("3i").issues[0].code,
  formatFloat(0.1, "x", -1, 32),
]);`;

async function render(url: string) {
  const flags =
    "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync dump-dom".split(
      " ",
    );
  // Chromium cannot start its sandbox as root.
  if (process.getuid?.() === 0) flags.push("no-sandbox");
  const args = [...flags.map((flag) => `--${flag}`), `--user-data-dir=${temporaryFolder()}`, url];
  const { stdout } = await promisify(execFile)(process.env.CHROMIUM ?? "chromium", args, {
    timeout: 120_000,
  });
  return stdout;
}

describe("a browser bundle of the packed package", () => {
  it("runs in Chromium under a policy that forbids eval", async () => {
    const stdin = { contents: PAGE, resolveDir: project([tarball()]) };
    const [bundle] = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles;
    const server = createServer((request, response) => {
      const isScript = request.url === "/main.js";
      response.setHeader("Content-Security-Policy", "default-src 'none'; script-src 'self'");
      response.setHeader("Content-Type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`);
      response.end(isScript ? bundle!.text : '<body><script src="/main.js"></script>');
    }).listen(0, "127.0.0.1");
    try {
      await once(server, "listening");
      const page = await render(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      expect(JSON.parse(/<body>(.*)<\/body>/s.exec(page)![1]!)).to.eql([
        "EvalError",
        ["9007199254740993", "0.5", "::1", "2000"],
        "ArgumentError",
        "TypeError",
        80,
        null,
        "Usage: x [flags]",
        "count-without-slice",
        "0x1.99999ap-04",
      ]);
    } finally {
      server.close();
    }
  });
});
