import { readPage } from '../support/docs.js';

const page = await readPage('docs/security.md');

/** What Jest fills in for each case of a parametrised test, such as `%s` or `$name`. */
const PLACEHOLDER = /%[psdifjo#$]|\$[A-Za-z#][\w.]*/;
const PLACEHOLDERS = new RegExp(
  `(?:${PLACEHOLDER.source})(?: (?:${PLACEHOLDER.source}))*`,
  'g',
);
const ITALICS = /\b_[^_]+_\b/g;

/**
 * The page names a test by a link to its file, with its title as the text. Words
 * in italics stand where the title has placeholders. All else must match exactly.
 */
const cited = [...page.matchAll(/\[([^\]]+)\]\(\.\.\/(test\/[^)]+)\)/g)].map(
  ([, title, path]) => ({ title: title.replace(ITALICS, '%s'), path }),
);

async function titlesIn(path) {
  const source = await readPage(path);
  const calls = /(?:\bit|\bdescribe|\))\(\s*(['"`])(.+?)\1,/g;
  return [...source.matchAll(calls)].map(([, , title]) =>
    title.replace(PLACEHOLDERS, '%s'),
  );
}

describe('docs/security.md', () => {
  it('names only tests that exist', async () => {
    const missing = [];
    for (const { title, path } of cited)
      if (!(await titlesIn(path)).includes(title))
        missing.push({ title, path });
    expect(cited.length).toBeGreaterThan(40);
    expect(missing).toEqual([]);
  });

  it('shows no placeholder of a test title', () => {
    expect(page.match(PLACEHOLDERS)).toBeNull();
  });

  it('gives each ASVS item a test, or says how Hallpass differs', () => {
    const items = page.match(/^\| \d+\.\d+\.\d+.*/gm);
    expect(items.length).toBeGreaterThan(25);
    expect(
      items.filter((row) => !/\(\.\.\/test\/|\*\*Differs/.test(row)),
    ).toEqual([]);
  });
});
