import { closeSync, openSync, readSync } from "node:fs";
import { MAX_BYTES } from "./document";

/** At most one byte more than the limit, so that a huge file or a device costs nothing. */
export function readBytes(path: string): Uint8Array {
  const descriptor = openSync(path, "r");
  try {
    const bytes = new Uint8Array(MAX_BYTES + 1);
    let length = 0;
    for (let read = -1; read !== 0 && length < bytes.length; length += read) {
      read = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** The text with Unix line ends. After a `fault`, it is only what stands before that. */
export function decode(bytes: Uint8Array): { text: string; fault?: string } {
  if (bytes.length > MAX_BYTES)
    return { text: "", fault: "the file is larger than 1 MiB, which is the limit" };
  const encoding = encodingOf(bytes);
  const clean = (text: string): string => text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  let text: string;
  try {
    text = clean(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const lossy = clean(new TextDecoder(encoding).decode(bytes));
    const cause =
      encoding === "utf-8" ? "is not UTF-8, perhaps from a legacy code page" : "is broken UTF-16";
    return {
      text: lossy.slice(0, lossy.indexOf("\ufffd")),
      fault: `this text ${cause}; save the file as UTF-8`,
    };
  }
  const nul = text.indexOf("\0");
  if (nul < 0) return { text };
  return {
    text: text.slice(0, nul),
    fault: "the file has a NUL, so it is binary or UTF-32; save it as UTF-8",
  };
}

/** With no byte-order mark, UTF-16 shows in the zero half of the first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}
