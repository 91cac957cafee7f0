import { defineType } from "..";

const ADVICE = "write a full URL with its scheme, as in https://example.com/";

export const url = defineType({
  code: "url",
  name: "URL",
  tsType: "URL",
  parse(text): URL {
    // The URL parser would drop these without a word.
    if (/^ | $|\p{Cc}/u.test(text))
      throw new Error("it holds a control character or a stray space");
    // It would also read `localhost:8080` as the scheme `localhost`.
    if (/^(?!tel:|sms:)[\w.-]+:\d{1,5}(?:[/?#]|$)/i.test(text)) throw new Error(ADVICE);
    try {
      return new URL(text);
    } catch (cause) {
      throw new Error(ADVICE, { cause });
    }
  },
  format(value) {
    if (!(value instanceof URL)) throw new TypeError("expected a URL");
    return value.href;
  },
});
