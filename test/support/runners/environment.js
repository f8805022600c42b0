import { TestEnvironment } from 'jest-environment-node';
import { RunnerPool } from './pool.js';

// Jest loads this module once for each worker, so the pools outlast a test file.
// A command that fails ends its runner, which should not be a server's warmed-up one.
const runners = { servers: new RunnerPool(), commands: new RunnerPool() };

const workerCache = {};

/** Node's environment, with two more globals for what the test files of a worker share. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { runners, workerCache });
  }
}
