// Usage: line-worker.mjs PEER cold|warm. Prints milliseconds to the first result, or parses a second.
import { EXPECTED, LINE, PEERS } from "./peers.mjs";

const [name, mode] = process.argv.slice(2);
const peer = PEERS[name];

const start = process.hrtime.bigint();
const parse = await peer.load();
let result = parse(LINE);
let figure = Number(process.hrtime.bigint() - start) / 1e6;

function rateOver(milliseconds) {
  const from = performance.now();
  let count = 0;
  while (performance.now() - from < milliseconds) {
    for (let round = 0; round < 200; round++) result = parse(LINE);
    count += 200;
  }
  return (count * 1000) / (performance.now() - from);
}

if (mode === "warm") {
  rateOver(300);
  figure = rateOver(500);
}
const { deepStrictEqual } = await import("node:assert");
deepStrictEqual(peer.values(result), EXPECTED);
console.log(figure);
