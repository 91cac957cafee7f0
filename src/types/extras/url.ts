import { defineType } from "..";

const NEEDS_SCHEME = "write a full URL with its scheme, as in https://example.com/";

/**
 * Schemes that have no `//` after the colon. A valid URL such as `tel:112` looks like `host:port`.
 */
const OPAQUE_SCHEMES = /^(?:tel|sms|fax|callto|mailto|geo|isbn):/i;

/**
 * Patterns for text that `new URL` accepts, but not with the meaning that the user intended, each
 * with its advice. For example, `localhost:8080` would be a URL with the scheme `localhost`.
 */
const LIKELY_MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^ | $|\p{Cc}/u, "it holds a control character or a stray space"],
  [/^[a-z]:(?:\\|\/(?!\/)|$)/i, "that is a Windows path; write it as in file:///C:/dir"],
  [
    /^\[?[\da-f]{0,4}(?::[\da-f]{0,4}){2,7}(?:[%\]/]|$)|^[\da-f:]{2,30}:\d+\.\d+\.\d+\.\d+$/i,
    "write an IPv6 address with a scheme and brackets, as in http://[2001:db8::1]/",
  ],
  [/^[a-z][\w+.-]*:\/\/[a-z][\w+.-]*:\/\//i, "it has two schemes; remove one"],
  [/^[\w.-]+:(?:\d+(?:[/?#]|$)|$)|^localhost:(?!\/\/)/i, NEEDS_SCHEME],
];

/** Explains why `new URL` rejected the text. Never quotes the text, which may hold a password. */
function adviceFor(text: string): string {
  const [, authority] = /^[a-z][\w+.-]*:\/\/([^/?#]*)/i.exec(text) ?? [];
  if (authority === undefined) return NEEDS_SCHEME;
  if (!authority.includes("@") && /:(?!\d+$)/.test(authority) && text.includes("@")) {
    return "percent-encode /, ? and # in a password, as in %2F";
  }
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  const [, port] = /^(?:\[.*\]|[^:[]+):([^:]+)$/.exec(host) ?? [];
  const isBadPort = port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535);
  return isBadPort ? "the port is a number from 0 to 65535" : "the host is missing or not valid";
}

/**
 * The type `url`: an absolute URL, returned as a `URL`. Text that only looks like a URL, such as
 * `localhost:8080` or `C:\dir`, is rejected.
 */
export const url = defineType({
  code: "url",
  name: "URL",
  tsType: "URL",
  parse(text): URL {
    // A URL such as `tel:112` would be mistaken for `host:port`. With such a scheme, only the first
    // check is made, which looks for control characters and stray spaces.
    const checks = OPAQUE_SCHEMES.test(text) ? LIKELY_MISTAKES.slice(0, 1) : LIKELY_MISTAKES;
    const mistake = checks.find(([pattern]) => pattern.test(text));
    if (mistake) throw new Error(mistake[1]);
    try {
      return new URL(text);
    } catch {
      // The error from `new URL` is not kept as a cause, because it may hold the URL's password.
      throw new Error(adviceFor(text));
    }
  },
  format(value) {
    if (!(value instanceof URL)) throw new TypeError("expected a URL");
    return value.href;
  },
});
