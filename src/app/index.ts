export { defineFlags } from "../command/define-flags";
export { UsageError } from "../command/run/usage-error";
export { ArgumentError } from "../runtime/errors";
export { defineCommand } from "./define-command";
export type { AppCommand } from "./definition-types";
export type { Invocation } from "./invocation";
export { main, type MainOptions } from "./main";
