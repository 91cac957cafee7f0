import { quoteText } from "../../text/visible-text";
import { throwTypeError } from "../options/check-options";
import type { Flag } from "./flag";
import { currentAndFormerNames } from "./names";

/**
 * Throws a TypeError if two flags that one command declares have the same name, such as `-v`.
 *
 * A command's own flag may reuse the name of an inherited flag, with one exception. If a parent
 * declares `dryRun` and its subcommand declares `"dry-run"`, both flags get the name `--dry-run`.
 * The author probably meant one flag and wrote its key in two styles, so this throws as well.
 */
export function checkNameCollisions(
  errorPrefix: string,
  own: readonly Flag[],
  inherited: readonly Flag[],
): void {
  const ownerByName = new Map<string, Flag>();
  for (const flag of own) {
    for (const name of currentAndFormerNames(flag)) {
      const owner = ownerByName.get(name);
      if (owner === flag)
        throwTypeError(errorPrefix, `flag ${quoteText(flag.key)} has ${name} twice`);
      if (owner) {
        const keys = `${quoteText(owner.key)} and ${quoteText(flag.key)}`;
        throwTypeError(errorPrefix, `flags ${keys} are both ${name}`);
      }
      ownerByName.set(name, flag);
    }
  }
  for (const flag of inherited) {
    const [name = ""] = flag.names;
    const owner = ownerByName.get(name);
    const isFromKeys = owner?.names.includes(name) && !owner.options.names && !flag.options.names;
    if (owner && isFromKeys) {
      throwTypeError(
        errorPrefix,
        `write the key ${quoteText(owner.key)} as its parent does: ${quoteText(flag.key)}`,
      );
    }
  }
}

/**
 * Throws a TypeError if two flags read the same environment variable by accident. For example, with
 * `envPrefix: "SHIP"`, the flags `dryRun` and `dry_run` would both read `SHIP_DRY_RUN`. Two flags
 * may share a variable if both name it explicitly in their `env` option.
 */
export function checkVariableCollisions(errorPrefix: string, flags: readonly Flag[]): void {
  const readerByVariable = new Map<string, Flag>();
  for (const flag of flags) {
    if (flag.env === undefined) continue;
    const other = readerByVariable.get(flag.env);
    if (other && !(other.options.env && flag.options.env)) {
      throwTypeError(
        errorPrefix,
        `with envPrefix, ${quoteText(other.key)} and ${quoteText(flag.key)} both read ${flag.env}; give one its own env`,
      );
    }
    readerByVariable.set(flag.env, flag);
  }
}
