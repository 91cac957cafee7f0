// Everything that a valid command line does not need: help, error messages, completion and prompts.
// `main` imports this module on demand, which keeps that code out of an application's start-up.

export { renderHelp } from "../help/help";
export { askForMissing } from "./questions";
export { replyToAttempt, replyToTab } from "./reply";
