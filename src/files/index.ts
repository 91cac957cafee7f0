export { configFiles, type ConfigFilesOptions } from "./config-files";
export { dir, file, path } from "./path-types";
