// The entry point `argform/files`. It exports the reader of config files, and the types `path`,
// `file` and `dir` for flags and arguments. config-files.ts explains how a config file is found and
// read.

export { configFiles } from "./config-files";
// `file` and `dir` accept only a file or a directory that exists. `path` accepts any path.
export { dir, file, path } from "./path-types";
