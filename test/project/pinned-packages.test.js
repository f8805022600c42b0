import { readPage } from '../support/docs.js';

const { dependencies } = JSON.parse(await readPage('package.json'));

it.each(['@nestjs/core', 'mysql2', 'oidc-provider'])(
  'pins %s to one version, since Hallpass relies on its internals',
  (name) => {
    expect(dependencies[name]).toMatch(/^\d+\.\d+\.\d+$/);
  },
);
