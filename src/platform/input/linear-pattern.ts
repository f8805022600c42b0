import { LRUCache } from 'lru-cache';
import { RE2JS } from 're2js';

/**
 * The most steps that one check may take. A match takes the pattern's `steps` for
 * each character of the text.
 */
export const MAX_WORK = 5_000_000;

const MAX_STEPS = 2000;

/**
 * Syntax that is slow to compile however small its program is, and the steps that
 * each use counts as.
 */
const UNICODE_CLASS = { written: /\\p/gi, steps: 10 };
const FOLDED_RANGE = { written: /-(\P{ASCII}|\\x\{)/gu, steps: 250 };
const IGNORES_CASE = /\(\?[a-zA-Z]*i/;

// For a pattern that starts with an anchor, RE2JS would build tables of up to 9 kB a
// step. One more choice, which matches nothing, keeps it from that.
const ANCHOR = /(?<!\[)\^|\\A/;
const NOTHING = '\\z.';

/**
 * A regular expression that a client wrote. It runs in linear time, since RE2 never
 * backtracks.
 */
export interface LinearPattern {
  steps: number;
  matchesWhole(text: string): boolean;
  matchesPart(text: string): boolean;
}

const compiled = new LRUCache<string, LinearPattern>({
  max: 5000,
  maxSize: 200_000,
  sizeCalculation: ({ steps }): number => steps,
});

/** Keep `source` to a few hundred characters: each can come to 1000 steps before they are counted. */
export function linearPattern(source: string): LinearPattern {
  let pattern = compiled.get(source);
  if (!pattern) {
    pattern = compile(source);
    compiled.set(source, pattern);
  }
  return pattern;
}

function compile(source: string): LinearPattern {
  const surcharge = surchargeOn(source);
  if (surcharge > MAX_STEPS)
    throw new Error('it has too many classes beyond ASCII');
  const program = programFor(source);
  const steps = program.programSize() + surcharge;
  if (steps > MAX_STEPS) throw new Error('it repeats too much');
  // The program's own matches() would keep megabytes of states for each pattern.
  return {
    steps,
    matchesWhole: (text) => program.matcher(text).matches(),
    matchesPart: (text) => program.matcher(text).find(),
  };
}

function programFor(source: string): RE2JS {
  if (!ANCHOR.test(source)) return RE2JS.compile(source);
  try {
    return RE2JS.compile(`${NOTHING}|${source}`);
  } catch {
    // Compiling the source alone fails too, with a message that quotes only what
    // the client wrote.
    return RE2JS.compile(source);
  }
}

/** To ignore case in a range, RE2 goes through it character by character. */
function surchargeOn(source: string): number {
  return [UNICODE_CLASS, ...(IGNORES_CASE.test(source) ? [FOLDED_RANGE] : [])]
    .map(({ written, steps }) => steps * (source.match(written)?.length ?? 0))
    .reduce((sum, steps) => sum + steps);
}
