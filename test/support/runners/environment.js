import { TestEnvironment } from 'jest-environment-node';
import { RunnerPool } from './pool.js';

// Jest loads this module once for each worker, so the pools outlast a test file.
// Tests kill nodes and make commands fail, which ends their runners. The servers that
// last for a whole file have a pool of their own, where V8's compiled code survives.
const runners = { lasting: new RunnerPool(), others: new RunnerPool() };

/** Node's environment, with `runners` as a global, which `command.js` uses. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.runners = runners;
  }
}
