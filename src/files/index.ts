// The entry point `argform/files`: config files, and the type codes for paths.
// config-files.ts explains how a config file is found and read.

export { configFiles } from "./config-files";
export { dir, file, path } from "./path-types";
