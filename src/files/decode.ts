import { isUtf8 } from "node:buffer";

/** The text of a config file. */
export interface DecodedText {
  /**
   * If there is an `error`, the text stops at the invalid byte, so its length locates the error.
   */
  readonly text: string;
  /** Why the rest of the file could not be decoded. */
  readonly error?: string;
}

/** Decodes UTF-8 or UTF-16, removes a byte-order mark, and turns every line ending into `\n`. */
export function decode(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    // Valid UTF-8 is decoded with Buffer instead of TextDecoder, because the first use of
    // TextDecoder adds a millisecond to start-up.
    text = normalize(
      encoding === "utf-8" && isUtf8(bytes)
        ? Buffer.from(bytes).toString()
        : new TextDecoder(encoding, { fatal: true }).decode(bytes),
    );
  } catch {
    const cause =
      encoding === "utf-8" ? "is not UTF-8, perhaps from a legacy code page" : "is broken UTF-16";
    return {
      text: normalize(textBeforeInvalidByte(bytes, encoding)),
      error: `this text ${cause}; save the file as UTF-8`,
    };
  }
  const nulIndex = text.indexOf("\0");
  if (nulIndex < 0) return { text };
  return {
    text: text.slice(0, nulIndex),
    error: "the file has a NUL, so it is binary or UTF-32; save it as UTF-8",
  };
}

/**
 * Like `decode`, for a JavaScript or TypeScript file. UTF-16 is an error here, because Node imports
 * every file as UTF-8.
 */
export function decodeModule(bytes: Uint8Array): DecodedText {
  if (detectEncoding(bytes) === "utf-8") return decode(bytes);
  return {
    text: "",
    error: "this text is UTF-16, which Node cannot import; save the file as UTF-8",
  };
}

/**
 * Returns the text before the first invalid byte. A binary search finds that byte.
 *
 * A lenient decoder would mark the byte with the replacement character U+FFFD. That mark is not
 * used here, because the valid text may contain the same character.
 */
function textBeforeInvalidByte(bytes: Uint8Array, encoding: string): string {
  let text = "";
  let validLength = 0;
  let invalidLength = bytes.length + 1;
  while (invalidLength - validLength > 1) {
    const length = Math.floor((validLength + invalidLength) / 2);
    try {
      // With `stream`, a character that the end of the slice cuts in two is not an error.
      const decoder = new TextDecoder(encoding, { fatal: true });
      text = decoder.decode(bytes.subarray(0, length), { stream: true });
      validLength = length;
    } catch {
      invalidLength = length;
    }
  }
  return text;
}

function normalize(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n");
}

/**
 * Chooses between UTF-8 and UTF-16. UTF-16 is recognized by its byte-order mark, or else by a zero
 * in one of the first two bytes. A config file starts with an ASCII character, and in UTF-16 such a
 * character has one zero byte.
 */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}
