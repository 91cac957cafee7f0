// The deliberate differences from the release b152cc0. Every other difference fails the tests.
import type { Case } from "../support/programs";
import type { Build, Observation } from "./observations";

/**
 * A correction turns what the release gave into exactly what this build must give. It returns its
 * input unchanged for a case that it does not cover, and it must cover at least one.
 */
export interface Correction {
  name: string;
  /** Rewrites every string that a generated program gives, and the output in the released docs. */
  text?: (released: string) => string;
  /** Rewrites the observation of one generated program. It may put other cases to the release. */
  observation?: (
    released: Observation,
    input: Case,
    release: Build,
  ) => Observation | Promise<Observation>;
}

/** They are applied in this order. */
export const CORRECTIONS: Correction[] = [];

/** Copies plain data, with `rewrite` applied to each string in it. */
export function mapStrings(data: any, rewrite: (text: string) => string): any {
  if (typeof data === "string") return rewrite(data);
  if (Array.isArray(data)) return data.map((item) => mapStrings(item, rewrite));
  if (typeof data !== "object" || data === null || data instanceof Date) return data;
  const entries = Object.entries(data).map(([key, value]) => [key, mapStrings(value, rewrite)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(data));
}

/** Applies the text corrections to output that a release printed. */
export function correctText(released: string) {
  return CORRECTIONS.reduce((text, correction) => correction.text?.(text) ?? text, released);
}
