export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function sum(values) {
  return values.reduce((a, b) => a + b, 0);
}

export function geometricMean(values) {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

/** A cell that compares two figures of one run. */
export function ratio(figure, base) {
  return { ratio: figure / base };
}

/** What to print for a cell, given what it was in each run: the median, and for a ratio its range too. */
function summarise(cells) {
  if (typeof cells[0] === 'string') return cells[0];
  if (typeof cells[0] === 'number') {
    const middle = median(cells);
    return middle.toFixed(middle < 1 ? 2 : middle < 100 ? 1 : 0);
  }
  const ratios = cells.map((cell) => cell.ratio);
  const show = (value) => value.toFixed(value < 10 ? 2 : 1);
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)].map(show);
  return least === most ? least : `${show(median(ratios))} (${least}–${most})`;
}

/** Prints the tables of several whole runs as one set. */
export function printRuns(runs) {
  for (const [table, { title, head, rows }] of runs[0].entries()) {
    const cellAt = (row, column) => summarise(runs.map((run) => run[table].rows[row][column]));
    printTable(
      title,
      head,
      rows.map((cells, row) => cells.map((_, column) => cellAt(row, column))),
    );
  }
}

export function printTable(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

/** Runs each contestant once a round, in an order that rotates, and drops the rounds that warm up. */
export async function interleave(contestants, { rounds, warmUp }, measure) {
  const results = new Map(contestants.map(({ name }) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const index of contestants.keys()) {
      const contestant = contestants[(index + round) % contestants.length];
      const result = await measure(contestant);
      if (round >= warmUp) results.get(contestant.name).push(result);
    }
  }
  return results;
}
