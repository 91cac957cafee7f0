// What the examples in corrections.ts can do with a build: read a config file, check a schema and so on.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { spawn, temporaryFolder } from "../support/processes";
import { attempt } from "./observations";

/** Gives examples the released API of the build in `folder`. */
export function loadExampleTools(folder: string) {
  const load = (entry: string) => module.require(join(folder, `dist/${entry}.cjs`));
  const [{ command }, { extras, json }] = [load("index"), load("extras")];
  const [{ configFiles, path }, { configSchema }] = [load("files"), load("manual")];
  const compile = (flags: object) => command({ types: extras.with(json, path), flags });
  const scratch = temporaryFolder();

  /** Writes a config file, and returns sources that read it. */
  function sourcesWith(name: string, text: string, options = {}) {
    writeFileSync(join(scratch, name), text);
    return { env: {}, config: configFiles({ search: [join(scratch, name)], ...options }) };
  }
  const withoutFolder = (text: string) => text.replaceAll(join(scratch, "/"), "");

  return {
    compile,
    /** The flags that a config file gives, or the message of its first issue. */
    read(flags: object, name: string, text: string, options = {}) {
      const result = attempt(() => compile(flags).safeParse([], sourcesWith(name, text, options)));
      return (
        result.thrown ?? (result.ok ? result.value.flags : withoutFolder(result.issues[0].message))
      );
    },
    /** What `run` prints on stderr for a config file. */
    async warnings(flags: object, name: string, text: string) {
      let output = "";
      const stderr = { write: (chunk: string) => (output += chunk) };
      await compile(flags).run({ ""() {} }, [], { ...sourcesWith(name, text), stderr });
      return withoutFolder(output);
    },
    /** Whether the JSON Schema accepts a config. */
    schemaAccepts: (flags: object, config: object, options = {}) =>
      new Ajv({ strict: false }).validate(configSchema(compile(flags), options), config),
    /** What the executable prints on stdout. */
    execute: (...argv: string[]) =>
      spawn(process.execPath, [join(folder, "dist/cli.mjs"), ...argv]).stdout,
  };
}

export type ExampleTools = ReturnType<typeof loadExampleTools>;
