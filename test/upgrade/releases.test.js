import { fileURLToPath } from 'node:url';
import { dumpBesidesUse } from '../support/snapshot.js';
import { engine } from '../support/storage.js';
import { comparisons } from './compare/interface.js';
import { compareRows } from './compare/rows.js';
import { compareValues } from './compare/values.js';
import { readRelease, releaseNames } from './recordings.js';
import { makeInstallation } from './run/installation.js';
import { readInterface } from './run/read-interface.js';
import { replay } from './run/replay.js';
import { loadSql } from './run/sql-dump.js';

// "Releases" in CONTRIBUTING.md says what to do when one of these tests fails.

const checkout = fileURLToPath(new URL('../..', import.meta.url));

describe.each(releaseNames())('after an upgrade from %s', (name) => {
  const release = readRelease(name, engine);
  const { time, settings, adminKey } = release;
  let installation, releasedRows;

  function expectNoBreaks(breaks) {
    const accepted = Object.keys(release.accepted);
    expect(
      breaks.filter((text) => !accepted.some((one) => text.startsWith(one))),
    ).toEqual([]);
  }

  async function breaksIn(step) {
    const answer = await replay(installation, step.request, time);
    return compareValues(step.answer, answer, `${step.name}: answer`);
  }

  beforeAll(async () => {
    installation = await makeInstallation(engine);
    await loadSql(installation.storage, release.sql);
    releasedRows = await dumpBesidesUse(installation.storage);
    await installation.start(checkout, { ...settings, STOPPED_CLOCK: time });
  });

  afterAll(() => installation?.remove());

  describe('the interface', () => {
    let current;

    beforeAll(async () => {
      current = await readInterface(checkout, installation.server, adminKey);
    });

    it.each(Object.keys(release.interface))('keeps its %s', (part) => {
      expectNoBreaks(comparisons[part](release.interface[part], current[part]));
    });
  });

  // These run in order, since using a credential changes what is stored.
  describe('the database', () => {
    it('is read as the release read it', async () => {
      const breaks = [];
      for (const step of release.reads) breaks.push(...(await breaksIn(step)));
      expectNoBreaks(breaks);
    });

    it('keeps every row', async () => {
      // Queued mail leaves at once. One of the tests below follows its link.
      delete releasedRows.queued_mail;
      const rows = await dumpBesidesUse(installation.storage);
      expectNoBreaks(compareRows(releasedRows, rows));
    });

    it.each(release.uses.map((step) => [step.name, step]))(
      'answers as the release did to %s',
      async (_name, step) => expectNoBreaks(await breaksIn(step)),
    );

    it('causes no error in the log', () => {
      expect(installation.server.output()).not.toContain('"level":50');
    });
  });
});
