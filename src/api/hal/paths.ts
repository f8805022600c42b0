import type { Id } from '../../platform/crypto/id.js';

/** Builds the path of a resource from its id. `parts` are further segments below that path. */
const pathsOf =
  (noun: string) =>
  (id: Id, ...parts: string[]): string =>
    parts.reduce((path, part) => `${path}/${part}`, `/${noun}/${id}`);

export const paths = {
  tenant: pathsOf('tenant'),
  pool: pathsOf('pool'),
  app: pathsOf('app'),
  resourceServer: pathsOf('resource-server'),
  user: pathsOf('user'),
  session: pathsOf('session'),
  credential: pathsOf('credential'),
  role: pathsOf('role'),
  group: pathsOf('group'),
};
