import { isUtf8 } from "node:buffer";

/** The text with Unix line ends. After a `fault`, it is only what stands before that. */
export function decode(bytes: Uint8Array): { text: string; fault?: string } {
  const encoding = encodingOf(bytes);
  const clean = (text: string): string => text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
  let text: string;
  try {
    // The first TextDecoder takes a millisecond to set up.
    const isUsual = encoding === "utf-8" && isUtf8(bytes);
    text = clean(
      isUsual
        ? Buffer.from(bytes).toString()
        : new TextDecoder(encoding, { fatal: true }).decode(bytes),
    );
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
