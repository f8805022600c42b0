import { LRUCache } from 'lru-cache';
import { RE2JS } from 're2js';

/** Matching takes time in proportion to this, times the length of the text. */
const MAX_STEPS = 2000;

const compiled = new LRUCache<string, RE2JS>({ max: 2000 });

/** A regular expression that someone else wrote. RE2 never backtracks. */
export function linearPattern(source: string): RE2JS {
  let pattern = compiled.get(source);
  if (!pattern) {
    pattern = RE2JS.compile(source);
    if (pattern.programSize() > MAX_STEPS)
      throw new Error('it repeats too much');
    compiled.set(source, pattern);
  }
  return pattern;
}
