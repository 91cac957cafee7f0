import { extras } from "argform/extras";
import { file, path } from "argform/files";

/** TypeScript checks each command alone, so every command that uses these codes passes them. */
export const types = extras.with(file, path);
