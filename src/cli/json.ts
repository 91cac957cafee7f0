/**
 * JSON that loses nothing: a bigint, NaN or an infinity is a string, and -0 keeps its sign.
 * Characters that a terminal would act on are escaped.
 */
export function toJson(value: unknown): string {
  if (typeof value === "bigint") return `"${value}"`;
  if (typeof value === "number") {
    if (Object.is(value, -0)) return "-0";
    return Number.isFinite(value) ? String(value) : `"${value}"`;
  }
  if (typeof value === "boolean") return String(value);
  if (typeof value === "string") return jsonString(value);
  if (typeof value !== "object" || value === null) return "null";

  const convert: unknown = Reflect.get(value, "toJSON");
  if (typeof convert === "function") return toJson(convert.call(value));
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    return `[${Array.from<unknown, string>(value, (element) => toJson(element)).join(",")}]`;
  }
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${jsonString(key)}:${toJson(member)}`).join(",")}}`;
}

function jsonString(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
