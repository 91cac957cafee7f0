export { configFiles } from "./config-files";
export { dir, file, path } from "./path-types";
