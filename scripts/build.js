import { build, isBuilt, isInstalled } from './checkout.js';

// As npm's `prepare` hook, this also follows `npm ci --omit=dev`, which leaves
// no compiler to build with.
const isHook = process.argv.includes('--if-needed');

if (!isHook || (isInstalled({ dev: true }) && !isBuilt())) build();
