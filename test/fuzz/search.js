import { isFullRun } from '../support/depth.js';

/** For `fc.assert`. FUZZ_SEED makes another search, and FUZZ_SCALE one that many times as long. */
export function search(usualRuns, offset = 0) {
  return {
    seed: Number(process.env.FUZZ_SEED ?? 1) * 10_000 + offset,
    numRuns: Math.ceil(usualRuns * scale),
  };
}

const scale = Number(process.env.FUZZ_SCALE ?? (isFullRun ? 1 : 0.1));

/** A time limit for a test that searches. */
export const SEARCH_TIMEOUT = 300_000 * Math.max(scale, 1);
