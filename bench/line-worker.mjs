// Usage: line-worker.mjs PEER. Prints how many lines it parses in a second, once it is warm.
import { deepStrictEqual } from "node:assert";
import { EXPECTED, LINE, PEERS } from "./peers.mjs";

const peer = PEERS[process.argv[2]];
const parse = peer.define(await import(peer.module));
let result;

function rateOver(milliseconds) {
  const from = performance.now();
  let count = 0;
  while (performance.now() - from < milliseconds) {
    for (let round = 0; round < 200; round++) result = parse(LINE);
    count += 200;
  }
  return (count * 1000) / (performance.now() - from);
}

rateOver(300);
const rate = rateOver(500);
deepStrictEqual(peer.values(result), EXPECTED);
console.log(rate);
