import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import bcrypt from 'bcrypt';
import { makeApp, newEmail, PASSWORD } from '../../test/support/make.js';
import { atOnce } from '../../test/support/refusal.js';
import { checkIntegrity } from './integrity.js';
import { newPerson, observe, planSteps, stateAfter } from './user-steps.js';
import { failuresOf } from './deployment.js';
import { withTimeout, until } from './until.js';

const WRITERS = 8;
const IMPORTED_AT_ONCE = 40;
const HASH = bcrypt.hashSync(PASSWORD, 4);

/** Mixed writes from several clients, with a record of what each was told. */
export class Load {
  acknowledged = 0;
  /** Writes that got a 503 or no answer. Each may have happened, or not. */
  inDoubt = 0;
  /** What each new user carries, to fill a disk faster. */
  attributes = {};
  #people = [];
  #checked = 0;
  #imports = [];
  #unexpected = new Set();
  #isRunning = false;
  #writers;

  constructor(deployment, random, apps) {
    Object.assign(this, { deployment, random, apps });
  }

  static async on(deployment, node, random) {
    const { id: main } = await makeApp(node, { activation: 'returned' });
    const { id: imported } = await makeApp(node);
    return new Load(deployment, random, { main, imported });
  }

  /** Unless the node `mayDie`, every request must get an answer. */
  start(node, { mayDie = false } = {}) {
    Object.assign(this, { node, mayDie });
    this.#isRunning = true;
    this.#writers = atOnce(WRITERS, async () => {
      const random = this.random.fork();
      while (this.#isRunning)
        await (random.chance(0.03)
          ? this.#import()
          : this.#runUserSteps(random));
    });
  }

  /**
   * Waits for a random number of writes and then a random time, so that a fault can strike at
   * any point of a write.
   */
  async randomMoment() {
    const goal = this.acknowledged + this.random.between(20, 150);
    await until(
      'writes to be acknowledged',
      () => this.acknowledged >= goal || this.#unexpected.size > 0,
    );
    await sleep(this.random.between(0, 50));
  }

  async stop() {
    this.#isRunning = false;
    await withTimeout('the last writes to be answered', this.#writers);
    assert.ok(
      this.#unexpected.size === 0,
      [...this.#unexpected, ...failuresOf(this.node)].join('\n'),
    );
  }

  /**
   * Checks the database, and the users written since the last check, or all users if
   * `everyone` is set.
   */
  async check(node, { everyone = false } = {}) {
    await checkIntegrity(this.deployment, this.apps.imported);
    const waiting = this.#people.slice(everyone ? 0 : this.#checked);
    this.#checked = this.#people.length;
    await atOnce(WRITERS, async () => {
      while (waiting.length > 0) await checkPerson(node, waiting.pop());
    });
    const rows = await this.deployment.sql(
      'SELECT value FROM identity JOIN user ON user.id = userId WHERE appId = ?',
      [this.apps.imported],
    );
    const stored = new Set(rows.map(({ value }) => value));
    const lost = this.#imports.filter((email) => !stored.has(email));
    assert.deepEqual(lost, [], 'Imported users were lost.');
  }

  get summary() {
    return `${this.acknowledged} acknowledged writes kept, ${this.inDoubt} others whole or absent`;
  }

  async #runUserSteps(random) {
    const person = newPerson(this.apps.main, this.attributes);
    this.#people.push(person);
    for (const step of planSteps(random)) {
      person.attempted = stateAfter(step, person);
      const answer = await this.#outcome(step.send(this.node, person));
      if (!answer) return;
      Object.assign(person, step.keep?.(answer), { state: person.attempted });
    }
  }

  async #import() {
    const emails = Array.from({ length: IMPORTED_AT_ONCE }, newEmail);
    const lines = emails.map((email) => `${email},${HASH}`);
    const file = Buffer.from(['email,password_hash', ...lines].join('\n'));
    const path = `/app/${this.apps.imported}/import`;
    if (await this.#outcome(this.node.admin.post(path, file)))
      this.#imports.push(...emails);
  }

  /** Returns the response if it acknowledges the write, and otherwise null. */
  async #outcome(pending) {
    const answer = await pending.catch((error) => ({ text: `${error.cause}` }));
    if (answer.status < 300) {
      this.acknowledged++;
      return answer;
    }
    this.inDoubt++;
    const isExpected = answer.status ? answer.status === 503 : this.mayDie;
    if (!isExpected) this.#unexpected.add(`${answer.status} ${answer.text}`);
    await sleep(100);
    return null;
  }
}

/** The first check settles whether a write in doubt happened, and later checks must agree. */
async function checkPerson(node, person) {
  const seen = await observe(node, person);
  if (isDeepStrictEqual(seen, person.attempted)) person.state = seen;
  person.attempted = person.state;
  assert.deepEqual(seen, person.state);
}
