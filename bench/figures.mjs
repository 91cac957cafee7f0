export function median(values) {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row.map((cell, column) => cell.padEnd(widths[column])).join("  "),
  );
  console.log(`\n${title}\n${lines.map((line) => `  ${line}`.trimEnd()).join("\n")}`);
}

/**
 * Measures each subject once in every round. For each one it returns the median `figure`, and the
 * median `ratio` to the subject at the index `baseline`. A ratio is taken within a round, so that
 * both of its figures come from an equally busy machine.
 */
export function inTurns(subjects, roundCount, measure, baseline = 0) {
  const rounds = Array.from({ length: roundCount }, () => subjects.map((each) => measure(each)));
  return subjects.map((_, index) => ({
    figure: median(rounds.map((round) => round[index])),
    ratio: median(rounds.map((round) => round[index] / round[baseline])),
  }));
}
