import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import noImportCycle from "./scripts/no-import-cycle.mjs";

/** What each folder of src/ may import. */
const FOLDERS = {
  cli: ["manual", "files", "command", "runtime", "types", "grammar", "strconv", "text"],
  eslint: ["runtime", "types", "grammar", "text"],
  manual: ["command", "runtime", "text"],
  prompt: ["command", "runtime", "text"],
  app: ["command", "runtime", "types", "grammar", "text"],
  files: ["command", "runtime", "types", "text"],
  flag: ["runtime", "types", "strconv", "copies"],
  command: ["runtime", "types", "grammar", "text", "copies"],
  runtime: ["types", "grammar", "text", "copies"],
  types: ["strconv", "text"],
  grammar: ["text"],
  strconv: ["copies"],
  text: [],
  copies: [],
};
/** The folders of src/command. Each may import those after it. */
const COMMAND_FOLDERS = [
  "run",
  "complete",
  "stringify",
  "help",
  "report",
  "resolve",
  "scan",
  "compile",
  "infer",
  "options",
];
const NEED_NODE = ["cli", "files", "prompt"];

function importRules(folder, files = `src/${folder}/**`, more = []) {
  const forbidden = Object.keys(FOLDERS).filter(
    (other) => other !== folder && !FOLDERS[folder].includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
      message: "Imports go down the table in docs/architecture.md.",
    },
    ...(NEED_NODE.includes(folder)
      ? []
      : [{ regex: "^node:", message: "The library must run in a browser." }]),
    ...more,
  ];
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["**/dist"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-import-cycle": noImportCycle } } },
    rules: {
      "local/no-import-cycle": "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-restricted-globals": ["error", "process", "console"],
      // Type inference and the plugin types need the record with no keys.
      "@typescript-eslint/no-generated-empty-object-type": "off",
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowAny: false }],
    },
  },
  { files: ["src/runtime/host/*.ts"], rules: { "no-restricted-globals": "off" } },
  Object.keys(FOLDERS).map((folder) => importRules(folder)),
  COMMAND_FOLDERS.map((folder, index) =>
    importRules("command", `src/command/${folder}/**`, [
      {
        regex: `^(\\.\\./)+(${["command", ...COMMAND_FOLDERS.slice(0, index)].join("|")})(/|$)`,
        message: "Imports go down the table of src/command in docs/architecture.md.",
      },
    ]),
  ),
  importRules("types", "src/types/extras/**", [
    { regex: "^\\.\\./\\w", message: "The extras use the public defineType alone." },
  ]),
  { files: ["examples/**/*.ts"], extends: [typescript.configs.strict] },
  {
    files: ["test/**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: {
      // Tests pass wrong types on purpose, and Chai asserts through getters.
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
);
