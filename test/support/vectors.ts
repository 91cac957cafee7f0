import { readFileSync } from "node:fs";
import { join } from "node:path";

export function parseLines(text: string): any[] {
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

export function readVectors(name: string) {
  return parseLines(readFileSync(join(__dirname, "../vectors", `${name}.jsonl`), "utf8"));
}

export function floatToHex(value: number) {
  if (Number.isNaN(value)) return "7ff8000000000000";
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return bytes.toString("hex");
}

export function hexToFloat(hex: string) {
  const bytes = Buffer.from(hex, "hex");
  return bytes.length === 4 ? bytes.readFloatBE() : bytes.readDoubleBE();
}
