import { readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { Environment } from '../../dist/platform/config/environment.js';
import { Settings } from '../../dist/platform/config/settings.js';
import { inherit } from '../../dist/tenant/tenant-settings.js';

const read = (path) =>
  readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

function namesThatTheServerReads() {
  const env = new Environment({});
  new Settings(env);
  return [...env.namesRead].sort();
}

/** Each table row of a section, as its name and its default. */
function tableUnder(heading) {
  const section = read('docs/configuration.md')
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  const rows = section.matchAll(/^\| `(\w+)` +\| (.*?) +\|/gm);
  return Object.fromEntries([...rows].map(([, name, value]) => [name, value]));
}

describe('the documentation of settings', () => {
  it('has every variable in .env.example, and no other', () => {
    const names = Object.keys(parse(read('.env.example')));
    expect(names.sort()).toEqual(namesThatTheServerReads());
  });

  it('changes nothing when .env.example is copied as it is', () => {
    const example = new Environment(parse(read('.env.example')));
    expect(new Settings(example)).toEqual(new Settings(new Environment({})));
  });

  it('has every variable in docs/configuration.md, and no other', () => {
    const names = Object.keys(tableUnder('Server settings'));
    expect(names.sort()).toEqual(namesThatTheServerReads());
  });

  it('has every tenant setting there, with its default', () => {
    const defaults = Object.entries(inherit([]).values).map(([name, value]) => [
      name,
      `\`${value}\``,
    ]);
    expect(tableUnder('Tenant settings')).toEqual(Object.fromEntries(defaults));
  });
});
