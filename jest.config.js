/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.js'],
  testPathIgnorePatterns: ['<rootDir>/test/browser/'],
  testEnvironment: '<rootDir>/test/support/runners/environment.js',
  transform: {},
  maxWorkers: 2,
  testTimeout: 60_000,
};
