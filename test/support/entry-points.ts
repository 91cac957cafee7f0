import { exports as exportMap } from "../../package.json";

/** What a user can import, such as `argform` and `argform/files`. */
export const SUBPATHS = Object.keys(exportMap)
  .filter((path) => path !== "./package.json")
  .map((path) => `argform${path.slice(1)}`);
