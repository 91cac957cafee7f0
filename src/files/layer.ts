// Turns the bytes of one config file into a layer. A layer is a function that takes a flag, and
// returns the file's value for that flag, or undefined. The parser asks the layers in order of
// priority, so one file can override another.

import type { CommandNode } from "../command/compile/command-node";
import type { ConfigContext, SourceLayer } from "../command/resolve/config-reader";
import { escapeInvisible } from "../text/visible-text";
import { decode, decodeModule } from "./decode";
import { InvalidFileError, type ConfigNode, type TableNode } from "./document";
import {
  createConfigFileReporter,
  createPositionFormatter,
  type ConfigFileReporter,
} from "./open-file";
import type { ConfigFilesOptions } from "./options";
import { detectFormat, parseDocument } from "./parsers";
import { MAX_BYTES } from "./read-bytes";
import type { FoundFile } from "./search";
import { importConfig } from "./import-module";
import { createModuleConverter } from "./read-module";
import { collectSettings } from "./settings";
import { toNonArgvValue } from "./supplied";
import { findForeignMarkup, typoAdvice } from "./typos";

/** A config file that has been read from the disk or from a pipe, and is not yet parsed. */
export interface FileContents extends FoundFile {
  readonly bytes: Uint8Array;
  readonly isPipe: boolean;
}

const EMPTY_LAYER: SourceLayer = () => undefined;

/**
 * Parses a JSON, YAML or TOML file into a layer. The file's errors are added to `context.errors`.
 * If the file cannot be parsed, the layer has no values.
 */
export function parseFileAsLayer(
  { path, member, bytes, isPipe }: FileContents,
  options: ConfigFilesOptions,
  context: ConfigContext,
): SourceLayer {
  const isTooLarge = bytes.length > MAX_BYTES;
  const { text, error: encodingError } = decode(isTooLarge ? new Uint8Array() : bytes);
  const format = detectFormat(path, text, options.format);
  const file = createConfigFileReporter(
    {
      path,
      isPipe,
      formatPosition: createPositionFormatter(text),
      typoAdviceAt: (offset) => format && typoAdvice(format, text, offset),
      mayBeTextAt: (offset) => format === "yaml" && /[[{]/.test(text.charAt(offset)),
    },
    context,
  );
  try {
    if (isTooLarge)
      throw new InvalidFileError(undefined, "the file is larger than 1 MiB, which is the limit");
    if (encodingError) throw new InvalidFileError(text.length, encodingError);
    if (!format)
      throw new InvalidFileError(
        undefined,
        "a config file is not run as code; write it as JSON, YAML or TOML",
      );
    const root = selectMember(parseDocument(format, text, options.parsers ?? {}), member);
    if (!root || root.kind === "null") return EMPTY_LAYER;
    if (root.kind !== "table") {
      const hasLocation = member !== undefined || file.typoAdviceAt(root.offset) !== undefined;
      throw new InvalidFileError(
        hasLocation ? root.offset : undefined,
        "expected keys and their values, not a list or a single value",
      );
    }
    return tableLayer(root, file, context.command, options);
  } catch (error) {
    if (!(error instanceof InvalidFileError)) throw error;
    // A merge conflict marker or a Markdown code fence in the file is the likely cause of the
    // error, so it is reported instead.
    const { offset, message } = (format && findForeignMarkup(text)) ?? error;
    const advice = offset === undefined || encodingError ? undefined : file.typoAdviceAt(offset);
    // A message has the form "problem; advice". `typoAdviceAt` recognizes common typing mistakes on
    // the line of the error. If it found one, its advice replaces the part after the semicolon.
    const reason = advice ? `${message.replace(/; .*/, "")}; ${advice}` : message;
    file.addIssue("invalid-config", offset, escapeInvisible(reason));
    return EMPTY_LAYER;
  }
}

/**
 * The counterpart of `parseFileAsLayer` for a JavaScript or TypeScript file, which this function
 * runs.
 */
export async function importModuleAsLayer(
  { path, bytes }: FileContents,
  options: ConfigFilesOptions,
  context: ConfigContext,
): Promise<SourceLayer> {
  const open = (formatPosition: (offset: number) => string): ConfigFileReporter =>
    createConfigFileReporter(
      { path, isPipe: false, formatPosition, typoAdviceAt: () => undefined },
      context,
    );
  const { text, error: encodingError } = decodeModule(bytes);
  let exported: { readonly config: unknown };
  try {
    // For a file larger than `MAX_BYTES`, `bytes` holds only the start of the file, and may end in
    // the middle of a character. That would look like an encoding error, so such errors are ignored
    // for a large file. Node imports the whole file from the disk, and does not use `bytes`.
    if (encodingError && bytes.length <= MAX_BYTES)
      throw new InvalidFileError(text.length, encodingError);
    exported = await importConfig(path, text, context.command);
  } catch (error) {
    if (!(error instanceof InvalidFileError)) throw error;
    const { offset, message } = findForeignMarkup(text) ?? error;
    open(createPositionFormatter(text)).addIssue(
      "invalid-config",
      offset,
      escapeInvisible(message),
    );
    return EMPTY_LAYER;
  }

  // `tree.convert` turns the exported object into the nodes that a parsed JSON file would have. An
  // error then points to a key, such as `server.ports[0]`, and not to a line.
  const tree = createModuleConverter();
  const file = open(tree.formatPosition);
  try {
    const root = tree.convert(exported);
    return root ? tableLayer(root, file, context.command, options) : EMPTY_LAYER;
  } catch (error) {
    if (!(error instanceof InvalidFileError)) throw error;
    file.addIssue("invalid-config", error.offset, escapeInvisible(error.message));
    return EMPTY_LAYER;
  }
}

/**
 * Checks the keys and values of a parsed file, and returns a layer for the flags of `command`, the
 * command that is being run.
 */
function tableLayer(
  root: TableNode,
  file: ConfigFileReporter,
  command: CommandNode,
  options: ConfigFilesOptions,
): SourceLayer {
  const settings = [...collectSettings(root, file, command, options)];
  const values = new Map(
    settings.map(([flag, setting]) => [flag, toNonArgvValue(setting, flag, file, command)]),
  );
  return (flag) => values.get(flag);
}

/**
 * Returns the part of a file that holds the settings. In a package.json, that is the top-level
 * property named `member`. For any other file, `member` is undefined and the whole file is used.
 */
function selectMember(
  root: ConfigNode | undefined,
  member: string | undefined,
): ConfigNode | undefined {
  if (member === undefined || root?.kind !== "table") return root;
  return root.entries.findLast(({ key }) => key === member)?.value;
}
