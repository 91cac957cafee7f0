import type { CommandNode } from "../command/compile/command-node";
import { currentAndFormerNames } from "../command/compile/names";
import { flagsDeclaredIn, rootOf, selfAndDescendants } from "../command/compile/tree";
import { normalizeKey } from "./keys";

/**
 * Whether `elements`, a value or the items of a list from a config file, may contain another flag's
 * secret, so that messages must not show them. A typo can cause that. If `token:hunter2` is
 * indented under `host: a`, YAML reads both lines as the value of `host`.
 *
 * The check searches each string for the name of a flag with the option `secret`, followed by `:`
 * or `=`. Listing those flags may compile every command of the program, which is slow. So call this
 * function only when the value is about to be shown.
 */
export function mayContainSecret(elements: readonly unknown[], command: CommandNode): boolean {
  const suspects = elements
    .filter((text): text is string => typeof text === "string" && /[:=]/.test(text))
    .map(normalizeKey);
  if (suspects.length === 0) return false;
  const secretNames = flagsDeclaredIn(selfAndDescendants(rootOf(command)))
    .filter(({ options }) => options.secret)
    .flatMap((flag) => [flag.key, ...currentAndFormerNames(flag)])
    .map(normalizeKey)
    .filter((name) => name.length > 1);
  return suspects.some((text) =>
    secretNames.some((name) => text.includes(`${name}:`) || text.includes(`${name}=`)),
  );
}
