// Runs `bcrypt.compare` for the given seconds, with as many calls at once as wrk has connections,
// and computes the rate as spread.lua does.
import assert from 'node:assert/strict';
import bcrypt from 'bcrypt';
import { percentile } from './measures.js';
import { BCRYPT_COST, CONNECTIONS } from './plan.js';

const password = 'an old but good password';
const hash = await bcrypt.hash(password, BCRYPT_COST);
const waits = [];
const began = performance.now();
const deadline = began + Number(process.argv[2]) * 1000;

async function keepComparing() {
  while (performance.now() < deadline) {
    const asked = performance.now();
    assert.ok(await bcrypt.compare(password, hash));
    waits.push(performance.now() - asked);
  }
}

await Promise.all(Array.from({ length: CONNECTIONS }, keepComparing));
const rate = (waits.length * 1000) / (performance.now() - began);
console.log(JSON.stringify({ rate, p99: percentile(waits, 0.99) }));
