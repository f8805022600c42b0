/** These open no database, so a run on MySQL leaves them out. */
const withoutDatabase = [
  'parsers/',
  'project/',
  'upgrade/compare/',
  'secrets/search',
  'server/nest-patch',
].map((path) => `<rootDir>/test/${path}`);

/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  testPathIgnorePatterns: [
    '<rootDir>/test/browser/',
    ...(process.env.TEST_DATABASE_URL ? withoutDatabase : []),
  ],
  globalSetup: '<rootDir>/test/support/routes.js',
  testEnvironment: '<rootDir>/test/support/runners/environment.js',
  // Jest would otherwise walk all globals after each file.
  testEnvironmentOptions: { globalsCleanup: 'off' },
  testSequencer: '<rootDir>/test/support/longest-first.js',
  transform: {},
  // One more than two cores, since tests also wait for time to pass.
  maxWorkers: 3,
  testTimeout: 60_000,
};
