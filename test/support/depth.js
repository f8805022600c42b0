/** CI sets FULL_TESTS=1. Without it, the crawl, the random input and the isolation suite try a sample of their cases. */
export const isFullRun = process.env.FULL_TESTS === '1';

/** All of the cases in a full run, and otherwise the `sample` of them. */
export function casesOf(all, sample) {
  const unknown = sample.filter((one) => !all.includes(one));
  if (unknown.length > 0) throw new Error(`There is no case "${unknown}".`);
  return isFullRun ? all : sample;
}
