// Everything that a valid command line does not need: help, error messages, completion and prompts.
// `main` of `argform/app` imports this module on demand, so a normal run never loads that code.

export { renderHelp } from "../help/help";
export { askForMissing } from "./questions";
export { buildErrorOrBuiltInReply, buildCompletionReply } from "./reply";
