import { compareCommands } from './commands.js';
import { compareOpenApi } from './openapi.js';
import { compareValues } from './values.js';

/** For each part of an interface, a function that lists what breaks the released one. */
export const comparisons = {
  openapi: compareOpenApi,
  discovery: (released, current) =>
    compareValues(released, current, 'discovery'),
  routes: compareRoutes,
  commands: compareCommands,
  settings: (released, current) => compareValues(released, current, 'settings'),
  migrations: compareMigrations,
};

function compareRoutes(released, current) {
  // A parameter's name, and any pattern after it, are not sent.
  const plain = (route) => route.replace(/:\w+(\(.*?\)(?=\/|$))?/g, ':');
  const routes = new Set(current.map(plain));
  return released
    .filter((route) => !routes.has(plain(route)))
    .map((route) => `${route} has gone`);
}

function compareMigrations(released, current) {
  return Object.keys(released)
    .filter((file) => current[file] !== released[file])
    .map((file) => `${file} has ${current[file] ? 'changed' : 'gone'}`);
}
