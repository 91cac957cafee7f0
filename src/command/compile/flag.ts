import { FormatError } from "../../runtime/errors";
import { flagTypeIssues } from "../../runtime/flag-type";
import { planFor } from "../../runtime/plan";
import type { Slot, TypeLookup } from "../../runtime/slot";
import { isCompleter } from "../../types/plugin";
import { checkOptions, FLAG_OPTIONS, throwTypeError } from "../options/check-options";
import { adviceFor } from "../options/advice";
import type { FlagDefinition } from "../options/definition";
import { shapeOf, type Shape } from "./shape";
import { derivedNames, givenNames, namesNegation, NUMERIC_NAME, variableFor } from "./names";
import { bareOf, defaultOf, FALSE, negatedOf, type Preset } from "./presets";

/** What holds for every flag of a program. */
export interface CompileContext {
  readonly types: TypeLookup;
  readonly envPrefix: string | undefined;
  /** The function that a fault of the definition names. */
  readonly caller: string;
  readonly isGetopt: boolean;
  /** Whether the commands above are unknown, as they are to `subcommand`. */
  readonly isFragment: boolean;
}

/** A flag of the author's, or one of the standard ones. */
export type Flag = Readonly<Pick<DeclaredFlag, keyof DeclaredFlag>>;

/** An author's flag. Its spellings wait until they are asked for, which most never are. */
export class DeclaredFlag {
  readonly slot: Slot;
  readonly shape: Shape;
  readonly env: string | undefined;
  readonly defaultValue: Preset | undefined;
  /** What the flag gives with no word, and what a key gives with no `=`. */
  readonly bare: Preset | undefined;
  readonly bareKey: Preset | undefined;
  /** What `--no-x` gives. A switch with none is turned off. */
  readonly negated: Preset | undefined;
  /** The options as the author gave them, checked. */
  readonly options: FlagDefinition;
  /** For a shorthand, the uses that it stands for. They are known once its command's flags are. */
  sets: readonly { readonly flag: Flag; readonly form: Preset | "negated" }[] | undefined;
  private spelt: readonly string[] | undefined;

  /** Throws a FormatError or a TypeError that names `owner` and the flag. */
  constructor(
    owner: string,
    readonly key: string,
    given: string | FlagDefinition | undefined,
    { types, envPrefix, isGetopt }: CompileContext,
    /** Where a reading keeps its value. */
    public index: number,
  ) {
    const errorPrefix = `${owner}, flag "${key}"`;
    if (typeof given !== "string") checkOptions(errorPrefix, given, FLAG_OPTIONS);
    const options = (this.options = typeof given === "string" ? { type: given } : { ...given });
    this.slot = flagSlot(errorPrefix, options.type, types);
    this.spelt = givenNames(errorPrefix, key, options);
    // To getopt, `--n` is a prefix of some longer name.
    if (isGetopt && /^[a-z]$/i.test(key) && options.short === undefined) this.spelt ??= [`-${key}`];
    this.shape = shapeOf(errorPrefix, this.slot, options, isGetopt);
    const { env, names, keyed } = options;
    if ((env ?? names ?? options.complete ?? options.placeholder) !== undefined)
      checkExtras(errorPrefix, this.shape, options);
    this.env = env === false ? undefined : (env ?? (envPrefix && variableFor(envPrefix, key)));
    this.defaultValue = defaultOf(errorPrefix, this);
    const bare = options.bare === undefined ? undefined : bareOf(errorPrefix, this);
    this.bare = keyed ? undefined : bare;
    this.bareKey = keyed ? bare : undefined;
    const implied = bare && names && namesNegation(names) ? FALSE : undefined;
    this.negated = options.negated === undefined ? implied : negatedOf(errorPrefix, this);
  }

  get names(): readonly string[] {
    return (this.spelt ??= derivedNames(this.key, this.options.short));
  }

  /** The spelling that messages use, with its dashes. */
  get displayName(): string {
    // As in help, the key `I` is `-I`.
    const letter = `-${this.key}`;
    const isLetter = this.key.length === 1 && !this.options.names && this.names.includes(letter);
    return isLetter ? letter : (this.names[0] ?? "");
  }
}

function checkExtras(
  errorPrefix: string,
  shape: Shape,
  { env, names, complete, placeholder }: FlagDefinition,
): void {
  if (env === "" || (env !== undefined && env !== false && typeof env !== "string"))
    throwTypeError(errorPrefix, adviceFor("env"));
  if (names?.includes(NUMERIC_NAME) && (shape.minArguments !== 1 || shape.produces === "record"))
    throwTypeError(errorPrefix, adviceFor("number"));
  if (complete !== undefined && !isCompleter(complete))
    throwTypeError(errorPrefix, adviceFor("complete"));
  if (shape.minArguments === 0 && (complete ?? placeholder) !== undefined) {
    throwTypeError(errorPrefix, adviceFor(complete ? "completeSwitch" : "placeholderSwitch"));
  }
}

function flagSlot(errorPrefix: string, type: string | undefined, types: TypeLookup): Slot {
  if (type === undefined) throwTypeError(errorPrefix, 'it needs a type, such as "s"');
  const { slots, template } = planFor(type, types, errorPrefix);
  const slot = slots[0];
  if (!slot || slots.length > 1 || template || slot.max === 0) {
    throw new FormatError(flagTypeIssues(slots), type, errorPrefix);
  }
  return slot;
}
