import type { Id } from '../../platform/crypto/id.js';
import { invalidField } from '../../platform/errors/problem.js';
import { IdList } from './fields.js';
import { ItemQuery } from './http/queries.js';

export class Scopes {
  @IdList('Projects')
  projects?: string[];

  @IdList('Users')
  users?: string[];
}

export function scopesIn(
  project: Id,
  { withScopes }: ItemQuery,
): Scopes | undefined {
  return withScopes ? { projects: [project], users: [] } : undefined;
}

/** Users, applications and projects never move, so only their current scopes are accepted. */
export function checkScopes(
  project: Id,
  { projects = [project], users = [] }: Scopes = {},
): void {
  if (projects.length === 0 || projects.some((id) => id !== project)) {
    throw invalidField(
      'scopes.projects',
      'must hold just the one project that this belongs to, which cannot change',
    );
  }
  if (users.length > 0) {
    throw invalidField(
      'scopes.users',
      'must be empty. Share a role through /accesses instead',
    );
  }
}
