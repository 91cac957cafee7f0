import { escapeInvisible } from "../text/visible-text";
import type { Slot } from "./slot";

/** A type as usage and help show it: its choices if they are few, else its name. */
export function typeTerm({ converter }: Slot): string {
  const choices = converter.isSwitch ? undefined : converter.choices?.join("|");
  return escapeInvisible(choices && choices.length <= 32 ? choices : converter.name);
}

/** `<host:string>`, `[port:uint16]`, `<int>{3}`, `<int>{2..4}`, `<int>...`, `[int...]`. */
export function slotUsage(slot: Slot): string {
  const { label, min, max, optional } = slot;
  const term = (label === undefined ? "" : `${label}:`) + typeTerm(slot);
  if (max === 0) return "";
  if (optional || min === 0) {
    return min > 1 ? `[<${term}>${repetition(min, max)}]` : `[${term}${repetition(1, max)}]`;
  }
  return `<${term}>${repetition(min, max)}`;
}

function repetition(min: number, max: number): string {
  if (min === max) return min === 1 ? "" : `{${min}}`;
  if (max === Infinity) return min === 1 ? "..." : `{${min}..}`;
  return `{${min}..${max}}`;
}

export function usageOf(slots: readonly Slot[]): string {
  return slots.map(slotUsage).filter(Boolean).join(" ");
}
