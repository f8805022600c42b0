import { Core1797811200000 } from './1797811200000-core.js';

/** Oldest first. Add to the end, and never edit one that has been released. */
export const migrations = [Core1797811200000];
