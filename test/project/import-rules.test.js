import { dirname, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import config from '../../eslint.config.js';

// The examples are not on disk, so the compiler has no types for them.
const eslint = new ESLint({
  cwd: fileURLToPath(new URL('../..', import.meta.url)),
  overrideConfigFile: true,
  overrideConfig: [...config, ts.configs.disableTypeChecked],
});

async function faultsIn(file, code) {
  const [result] = await eslint.lintText(code, { filePath: `src/${file}` });
  expect(result.fatalErrorCount).toBe(0);
  return result.messages
    .filter(({ ruleId }) => /^(hallpass\/|no-restricted-syntax)/.test(ruleId))
    .map(({ message }) => message)
    .join('\n');
}

const layers = [
  'platform',
  'tenant',
  'app',
  'user',
  'access',
  'identity',
  'session',
  'flows',
  'auth',
  'api',
  'pages',
  'server',
  'cli',
];

/** A file of `flows/` must be in one of its topics. */
const fileIn = (layer, name) =>
  layer === 'flows' ? `flows/caller/${name}` : `${layer}/${name}`;

describe('the layers', () => {
  it.each(layers)('let %s import nothing higher', async (from) => {
    const refused = [];
    for (const to of layers) {
      const file = fileIn(from, 'a.ts');
      const code = `import './${relative(dirname(file), fileIn(to, 'b.js'))}';`;
      if (await faultsIn(file, code)) refused.push(to);
    }
    expect(refused).toEqual(layers.slice(layers.indexOf(from) + 1));
  });

  it.each([
    `import { b } from '../user/b.js';`,
    `import type { B } from '../user/b.js';`,
    `export { b } from '../user/b.js';`,
    `export * from '../user/b.js';`,
    `await import('../user/b.js');`,
    `type B = import('../user/b.js').B;`,
    `import './../platform/../../src/user/b.js';`,
    `import '../main.js';`,
    `import '../server/entities.js';`,
  ])('hold for %s', async (code) => {
    expect(await faultsIn('tenant/a.ts', code)).toMatch(/higher layer/);
  });

  it.each([
    ['user/a.ts', 'await import(`../${name}.js`);', /fixed path/],
    ['user/a.ts', `import { createRequire } from 'node:module';`, /Use import/],
    ['user/a.ts', `import '../../test/b.js';`, /in no layer/],
    ['user/a.ts', `import '../extras/b.js';`, /in no layer/],
    ['extras/a.ts', 'export {};', /in no layer/],
  ])('cannot be sidestepped in %s by %s', async (file, code, fault) => {
    expect(await faultsIn(file, code)).toMatch(fault);
  });

  it.each([
    `import { forwardRef as later } from '@nestjs/common';`,
    `import * as nest from '@nestjs/common'; nest.forwardRef(() => B);`,
  ])('have no cycles through %s', async (code) => {
    expect(await faultsIn('user/a.ts', code)).toMatch(/No forwardRef/);
  });
});

describe('the topics', () => {
  it.each([
    ['flows/login/a.ts', '../users/b.js', /^$/],
    ['flows/users/a.ts', '../login/b.js', /later topic/],
    ['flows/users/a.ts', '../flows.module.js', /later topic/],
    ['flows/flows.module.ts', './operations/b.js', /^$/],
    ['flows/a.ts', './users/b.js', /in no layer or topic/],
    ['flows/extras/a.ts', '../users/b.js', /in no layer or topic/],
    ['pages/hosted/account/a.ts', '../forms/b.js', /^$/],
    ['pages/hosted/forms/a.ts', '../account/b.js', /later topic/],
    ['pages/hosted/a.ts', './forms/b.js', /in no layer or topic/],
  ])('judge %s importing %s', async (file, imported, fault) => {
    expect(await faultsIn(file, `import '${imported}';`)).toMatch(fault);
  });
});

describe('an import cycle', () => {
  it.each([
    `import './log-in.js';`,
    `import type { LogIn } from './log-in.js';`,
    `await import('./log-in.js');`,
  ])('is refused, with its files, for %s', async (code) => {
    expect(await faultsIn('flows/login/login-proof.ts', code)).toContain(
      'flows/login/log-in > flows/login/complete-login > flows/login/login-proof',
    );
  });

  it('is not seen where two files only share an import', async () => {
    const code = `import './login-proof.js';`;
    expect(await faultsIn('flows/login/log-in.ts', code)).toBe('');
  });
});

it('lets no new login method open a session by itself', async () => {
  const code = `import { SessionService } from '../../session/session.service.js';`;
  expect(await faultsIn('flows/login/a.ts', code)).toMatch(/CompleteLogin/);
  expect(await faultsIn('flows/login/complete-login.ts', code)).toBe('');
});

describe('an API', () => {
  const can = `'../../platform/policy/can.js'`;

  it.each([
    [`import '../oidc/b.js';`, /may not import another/],
    [`await import('../oidc/b.js');`, /may not import another/],
    [`import '../../user/user.repository.js';`, /database/],
    [`await import('../../user/user.repository.js');`, /database/],
    [`import { In } from 'typeorm';`, /database/],
    [`await import('typeorm/browser');`, /database/],
    [`import { InjectRepository } from '@nestjs/typeorm';`, /database/],
    [`import { authorize as check } from ${can};`, /no permission/],
    [`export { authorize } from ${can};`, /no permission/],
    [`import * as policy from ${can};`, /no permission/],
    [`await import(${can});`, /no permission/],
  ])('is refused %s', async (code, fault) => {
    expect(await faultsIn('api/hal/a.ts', code)).toMatch(fault);
  });

  it.each([
    `import './user/b.js';`,
    `import '../../user/user.service.js';`,
    `import { can, type Action } from ${can};`,
  ])('is allowed %s', async (code) => {
    expect(await faultsIn('api/hal/a.ts', code)).toBe('');
  });
});

describe('a page', () => {
  it.each([
    `import '../user/user.repository.js';`,
    `await import('../user/user.repository.js');`,
    `import { Repository } from 'typeorm';`,
  ])('is refused %s', async (code) => {
    expect(await faultsIn('pages/a.ts', code)).toMatch(/database/);
  });
});
