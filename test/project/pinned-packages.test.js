import { readPage } from '../support/docs.js';

const { dependencies } = JSON.parse(await readPage('package.json'));

it.each(['@nestjs/core', 'oidc-provider'])(
  'pins %s to one version, since Hallpass replaces a method of it',
  (name) => {
    expect(dependencies[name]).toMatch(/^\d+\.\d+\.\d+$/);
  },
);
