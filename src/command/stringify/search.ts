import type { Flag } from "../compile/flag";
import type { Attempt } from "./round-trip";
import type { Way } from "./candidates";

/** How one flag may be written. Its ways from a result's `uses` come first. */
export interface Options {
  readonly flag: Flag;
  readonly ways: readonly Way[];
  readonly recorded: number;
  readonly isGrouped: boolean;
}

/** For each flag, 0 to leave it out, or else the number of its way. */
export type Choice = readonly number[];

const MAX_ATTEMPTS = 1000;

/** Changes the choice until an attempt is right. Failing that, gives the nearest. */
export function search(
  all: readonly Options[],
  start: Choice,
  attempt: (choice: Choice) => Attempt,
): Attempt {
  let best = attempt(start);
  const queue = changesOf(all, start, best);
  const seen = new Set([start.join()]);
  for (
    let choice = queue.shift();
    choice && best.distance > 0 && seen.size < MAX_ATTEMPTS;
    choice = queue.shift()
  ) {
    if (seen.has(choice.join())) continue;
    seen.add(choice.join());
    const tried = attempt(choice);
    if (tried.distance < best.distance) best = tried;
    const [likeliest = choice, ...others] = changesOf(all, choice, tried);
    queue.unshift(likeliest);
    if (queue.length < MAX_ATTEMPTS) queue.push(...others);
  }
  return best;
}

/** First the next way for every flag that went wrong, and then for each suspect on its own. */
function changesOf(
  all: readonly Options[],
  choice: Choice,
  { state, misread, isInPlace, distance }: Attempt,
): Choice[] {
  if (distance === 0) return [];
  const wayAt = (order: number): number => choice[order] ?? 0;
  const changed = (those: ReadonlySet<Options>): Choice =>
    all.map((each, order) =>
      those.has(each) ? (wayAt(order) + 1) % (each.ways.length + 1) : wayAt(order),
    );

  const faulty = new Set([
    ...misread,
    ...state.errors.kept.flatMap((error) => ("flag" in error ? error.flag : [])),
  ]);
  const blamed = all.filter(({ flag }) => faulty.has(flag));
  // Another reading of the recorded uses comes before any word that they do not have.
  const varied = all.filter(
    ({ flag, recorded }, order) => faulty.has(flag) && wayAt(order) < recorded,
  );
  const suspects = all
    .filter(({ flag, isGrouped }) => faulty.has(flag) || isGrouped || !isInPlace)
    .slice(0, MAX_ATTEMPTS);
  return [varied.length > 0 ? varied : blamed, ...suspects.map((each) => [each])].map((those) =>
    changed(new Set(those)),
  );
}
