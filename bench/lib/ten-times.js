import { interleave, median, ratio } from './statistics.js';

/** Runs a job at a size and at ten times that, in turns. */
export async function atBothSizes(page, rounds, method, size, ...rest) {
  const sizes = [{ name: size }, { name: 10 * size }];
  const results = await interleave(sizes, { rounds, warmUp: 1 }, ({ name }) =>
    page.call(method, name, ...rest),
  );
  return [...results.values()];
}

export function rowFor(job, results, pick = (result) => result) {
  const [small, large] = results.map((each) => median(each.map(pick)));
  return [job, small, large, ratio(large, small)];
}
