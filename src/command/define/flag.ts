import { FormatError } from "../../runtime/errors";
import { flagTypeIssues } from "../../runtime/flag-type";
import { planFor } from "../../runtime/plan";
import type { Slot, Types } from "../../runtime/slot";
import { isCompleter } from "../../types/plugin";
import { checkOptions, FLAG_OPTIONS, refuse } from "./check-definition";
import type { FlagDefinition } from "./definition";
import { intakeOf, type Intake } from "./intake";
import { namesFor, variableFor } from "./names";
import { bareOf, defaultOf, type Preset } from "./presets";

/** What holds for every flag of a program. */
export interface Context {
  readonly types: Types;
  readonly envPrefix: string | undefined;
  /** Whether the commands above are unknown, as they are to `subcommand`. */
  readonly isFragment: boolean;
}

export interface Flag {
  readonly key: string;
  /** The spelling that messages use, with its dashes. */
  readonly long: string;
  readonly names: readonly string[];
  /** Where a scan keeps this flag's value. */
  readonly index: number;
  readonly slot: Slot;
  readonly intake: Intake;
  readonly env: string | undefined;
  readonly fallback: Preset | undefined;
  readonly bare: Preset | undefined;
  /** The options as the author gave them, checked. */
  readonly options: FlagDefinition;
}

/** Throws a FormatError or a TypeError that names `owner` and the flag. */
export function compileFlag(
  owner: string,
  key: string,
  given: string | FlagDefinition | undefined,
  { types, envPrefix }: Context,
  index: number,
): Flag {
  const place = `${owner}, flag "${key}"`;
  if (typeof given !== "string") checkOptions(place, given, FLAG_OPTIONS);
  const options = typeof given === "string" ? { type: given } : { ...given };
  const slot = flagSlot(place, options.type, types);
  const names = namesFor(place, key, options);
  const intake = intakeOf(place, slot, options);

  const { env, complete, placeholder } = options;
  if (env === "") refuse(place, "env is the name of a variable");
  if (complete !== undefined && !isCompleter(complete)) {
    refuse(place, 'complete is "file", "dir" or a function');
  }
  if (intake.least === 0 && (complete ?? placeholder) !== undefined) {
    refuse(
      place,
      `it takes no word, so ${complete ? "complete" : "placeholder"} has no meaning for it`,
    );
  }
  return {
    key,
    long: names[0] ?? "",
    names,
    index,
    slot,
    intake,
    env: env ?? (envPrefix && variableFor(envPrefix, key)),
    fallback: defaultOf(place, slot, intake, options),
    bare: bareOf(place, slot, options),
    options,
  };
}

function flagSlot(place: string, type: string | undefined, types: Types): Slot {
  if (type === undefined) refuse(place, 'it needs a type, such as "s"');
  const { slots, template } = planFor(type, types, place);
  const slot = slots[0];
  if (!slot || slots.length > 1 || template || slot.max === 0) {
    throw new FormatError(flagTypeIssues(slots), type, place);
  }
  return slot;
}
