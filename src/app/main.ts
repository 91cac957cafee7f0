import { runApp, type AppOptions } from "./run-app";

/** Runs an application, and resolves to its exit status. */
export function main(command: object, options?: AppOptions): Promise<number> {
  return runApp(command, options);
}
