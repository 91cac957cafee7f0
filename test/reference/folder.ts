import { resolve } from "node:path";

/** Holds `floats/`, `oracle/` and `real-tools/`, which are not part of this repository. */
export const referenceFolder = resolve(process.env.REFERENCE_DIR ?? "../shared");
