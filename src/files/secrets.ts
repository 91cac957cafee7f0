import type { CommandNode } from "../command/compile/command-node";
import { currentAndFormerNames } from "../command/compile/names";
import { flagsDeclaredIn, rootOf, selfAndDescendants } from "../command/compile/tree";
import { normalizeKey } from "./keys";

/**
 * Whether a value contains the name of a secret flag followed by `:` or `=`, and so must not be
 * shown. YAML reads an indented `token:hunter2` as a continuation of the value on the line above.
 * This may compile every command, so call it only when the value is about to be shown.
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
