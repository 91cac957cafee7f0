/**
 * Like `JSON.stringify`, but without losing values. A bigint, `NaN` or an infinity becomes a
 * string, `-0` keeps its sign, and a `Set` or `Map` becomes an array.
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

  const toJSON: unknown = Reflect.get(value, "toJSON");
  if (typeof toJSON === "function") return toJson(toJSON.call(value));
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    return `[${Array.from<unknown, string>(value, (element) => toJson(element)).join(",")}]`;
  }
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${jsonString(key)}:${toJson(member)}`).join(",")}}`;
}

/**
 * Writes a JSON string that is safe to print in a terminal. `JSON.stringify` does not escape DEL,
 * the C1 control characters, the Unicode line separators or the marks that change text direction.
 */
function jsonString(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
