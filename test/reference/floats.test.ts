import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { answer } from "../support/go-calls";
import { floatToHex, hexToFloat } from "../support/vectors";
import { describeWithData } from "./folder";

describeWithData("floats", "nigeltao/parse-number-fxx-test-data", (folder) => {
  for (const name of ["lemire-fast-float", "more-test-cases", "tencent-rapidjson"]) {
    for (const [column, bits] of [
      [1, 32],
      [2, 64],
    ] as const) {
      it(`parses ${name} as float${bits}`, () => {
        const file = readFileSync(join(folder, `${name}.txt`), "utf8");
        for (const line of file.trim().split("\n")) {
          const fields = line.split(" ");
          const value = hexToFloat(fields[column]!);
          const call = { fn: "parseFloat", args: [fields[3], bits] };
          const outcome = value === Infinity ? { error: "range" } : { want: floatToHex(value) };
          expect(answer(call), line).to.deep.equal({ ...call, ...outcome });
        }
      });
    }
  }
});
