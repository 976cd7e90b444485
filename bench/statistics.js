export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

export function median(values) {
  return quantile(values, 0.5);
}

export function sum(values) {
  return values.reduce((a, b) => a + b, 0);
}

export function geometricMean(values) {
  return Math.exp(sum(values.map(Math.log)) / values.length);
}

/** The median, and half of the range between the quartiles. */
export function withSpread(values) {
  const digits = median(values) < 1 ? 2 : median(values) < 100 ? 1 : 0;
  const spread = (quantile(values, 0.75) - quantile(values, 0.25)) / 2;
  return `${median(values).toFixed(digits)} ±${spread.toFixed(digits)}`;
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
