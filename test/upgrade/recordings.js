import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const RELEASES = fileURLToPath(new URL('releases', import.meta.url));

const asJson = (value) => `${JSON.stringify(value, null, 2)}\n`;
const asJsonLines = (values) =>
  values.map((value) => `${JSON.stringify(value)}\n`).join('');

export const folderOf = (name) => join(RELEASES, name);

export function releaseNames() {
  return readdirSync(RELEASES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

/** A recorded release, with its data for one engine. */
export function readRelease(name, engine) {
  const pathOf = (file) => join(folderOf(name), file);
  const text = (file) =>
    readFileSync(pathOf(file), 'utf8').replaceAll('\r\n', '\n');
  const json = (file) => JSON.parse(text(file));
  const lines = (file) =>
    text(file)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  return {
    interface: Object.fromEntries(
      readdirSync(pathOf('interface')).map((file) => [
        file.replace(/\.json$/, ''),
        json(`interface/${file}`),
      ]),
    ),
    ...json(`${engine}/installation.json`),
    sql: text(`${engine}/database.sql`),
    reads: lines(`${engine}/reads.jsonl`),
    uses: lines(`${engine}/uses.jsonl`),
    accepted: existsSync(pathOf('accepted.json')) ? json('accepted.json') : {},
  };
}

/** The text of each file of a release, by its path in the release's folder. */
export function filesOf({ commit, engines }) {
  const files = { 'release.json': asJson({ commit }) };
  for (const [part, value] of Object.entries(engines.sqlite.interface))
    files[`interface/${part}.json`] = asJson(value);
  for (const [engine, data] of Object.entries(engines)) {
    const { time, settings, adminKey } = data;
    files[`${engine}/installation.json`] = asJson({ time, settings, adminKey });
    files[`${engine}/database.sql`] = data.sql;
    files[`${engine}/reads.jsonl`] = asJsonLines(data.reads);
    files[`${engine}/uses.jsonl`] = asJsonLines(data.uses);
  }
  return files;
}

export function writeRelease(name, files) {
  for (const [file, text] of Object.entries(files)) {
    const path = join(folderOf(name), file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
