import type { ConfigContext, SourceLayer } from "../command/resolve/config-reader";
import { escapeInvisible, shorten } from "../text/visible-text";
import { decode } from "./decode";
import { locator, Malformed, type Node } from "./document";
import type { OpenFile } from "./open-file";
import type { ConfigFilesOptions } from "./options";
import { formatOf, readDocument } from "./parsers";
import { MAX_BYTES, STANDARD_INPUT } from "./read-bytes";
import type { Found } from "./search";
import { settingsIn } from "./settings";
import { slipOnLine } from "./typos";
import { suppliedBy } from "./supplied";

const NOTHING: SourceLayer = () => undefined;

/** What one file says. Its faults go to the request. */
export function layerOf(
  { path, member, bytes, isPiped }: Found & { bytes: Uint8Array; isPiped: boolean },
  options: ConfigFilesOptions,
  { command, errors }: ConfigContext,
): SourceLayer {
  const isTooLarge = bytes.length > MAX_BYTES;
  const { text, fault } = decode(isTooLarge ? new Uint8Array() : bytes);
  const format = formatOf(path, text, options.format);
  const lineAndColumn = locator(text);
  const name = path === STANDARD_INPUT ? "<stdin>" : escapeInvisible(shorten(path, 1000));
  const file: OpenFile = {
    path: isPiped ? undefined : path,
    locate: (at) => (at === undefined ? name : `${name}:${lineAndColumn(at)}`),
    slipAt: (at) => format && slipOnLine(format, text, at),
    fault(code, at, reason) {
      const message = errors.full
        ? ""
        : `${file.locate(at)}: ${typeof reason === "string" ? reason : reason()}`;
      errors.add({ kind: "file", issue: { code, message, source: "config" } });
    },
  };
  try {
    if (isTooLarge)
      throw new Malformed(undefined, "the file is larger than 1 MiB, which is the limit");
    if (fault) throw new Malformed(text.length, fault);
    if (!format)
      throw new Malformed(
        undefined,
        "a config file is not run as code; write it as JSON, YAML or TOML",
      );
    const top = memberOf(readDocument(format, text, options.parsers ?? {}), member);
    if (!top || top.kind === "null") return NOTHING;
    if (top.kind !== "table") {
      const isPlaced = member !== undefined || file.slipAt(top.at) !== undefined;
      throw new Malformed(
        isPlaced ? top.at : undefined,
        "a config file holds keys and their values",
      );
    }
    const settings = [...settingsIn(top, file, command, options)];
    const supplied = new Map(
      settings.map(([flag, setting]) => [flag, suppliedBy(setting, flag, file, command)]),
    );
    return (flag) => supplied.get(flag);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const slip = error.at === undefined || fault ? undefined : file.slipAt(error.at);
    // A slip that is seen takes the place of the general advice after the semicolon.
    const reason = slip ? `${error.message.replace(/; .*/, "")}; ${slip}` : error.message;
    file.fault("invalid-config", error.at, escapeInvisible(reason));
    return NOTHING;
  }
}

function memberOf(top: Node | undefined, member: string | undefined): Node | undefined {
  if (member === undefined || top?.kind !== "table") return top;
  return top.entries.findLast(({ key }) => key === member)?.value;
}
