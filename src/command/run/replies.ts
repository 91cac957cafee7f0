// A reply is what a program prints instead of running a command: help, the version, an error
// message or Tab completions. This module gathers the code for replies and for prompts. `main` of
// `argform/app` imports it on demand, so a run that just calls a handler never loads that code.

// Builds the help text of a command.
export { renderHelp } from "../help/help";
// Prompts the user for each required flag or argument that is missing.
export { askForMissing } from "./questions";
export {
  // Builds the reply to an invalid command line, or to a built-in flag such as `--version`.
  buildReplyToAttempt,
  // Builds the reply to a shell that asks for Tab completions.
  buildCompletionReply,
} from "./reply";
// Turns a reply into the text to print and the exit status.
export { renderReply } from "./render-reply";
