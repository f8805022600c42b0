import type { FastifyRequest } from 'fastify';
import type { Id } from '../../platform/crypto/id.js';
import { isJsonObject } from '../../platform/input/json.js';
import type { HeldGrant } from '../../platform/policy/holdings.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';
import { implies, type Privilege } from '../../platform/policy/privileges.js';

/** A null domain or action stands for all of them. */
export interface Permission {
  domain: string | null;
  action: string | null;
  targetScopeId: Id | null;
  groupId: null;
  /** Whether the permission also holds in the accounts below. */
  forwardable: boolean;
}

const READ = ['read'];
const CHANGE = ['write', 'delete'];
const ALL = [...READ, ...CHANGE];

/**
 * The actions, by domain, that each privilege adds to the privileges that it implies.
 * Everyware has no domain for apps or for the audit log.
 */
const actions: Partial<Record<Privilege, Record<string, string[]>>> = {
  'read-tenants': { account: READ },
  'write-tenants': { account: CHANGE },
  'read-users': { user: READ, device: READ, role: READ, group: READ },
  'write-users': { user: CHANGE, device: CHANGE, credential: ALL },
  'write-access': { role: CHANGE, group: CHANGE, access_info: ALL },
};

/** A grant as Everyware permissions. A grant on an app's pool or own resource gives none. */
export function permissionsIn({ privilege, reach }: HeldGrant): Permission[] {
  if (!reach || reach.poolId) return [];
  const target = {
    targetScopeId: tenantAt(reach.path),
    groupId: null,
    forwardable: true,
  };
  if (privilege === 'admin') return [{ domain: null, action: null, ...target }];
  return Object.entries(actions)
    .filter(([lesser]) => implies(privilege, lesser))
    .flatMap(([, domains]) => Object.entries(domains))
    .flatMap(([domain, allowed]) =>
      allowed.map((action) => ({ domain, action, ...target })),
    );
}

/** What a refused request asked for, in the words of a permission. */
export function permissionFor(request: FastifyRequest): Permission {
  const { method, params, routeOptions, caller } = request;
  const { url = '' } = routeOptions;
  const domain = ['credential', 'device', 'account', 'user'].find((noun) =>
    url.includes(`/${noun}`),
  );
  const isRead =
    ['GET', 'HEAD'].includes(method) || /_(query|count)$/.test(url);
  const change = method === 'DELETE' ? 'delete' : 'write';
  const named = isJsonObject(params) ? params.scopeId : null;
  const own = caller ? tenantAt(caller.path) : null;
  return {
    domain: domain ?? 'access_token',
    action: isRead ? 'read' : change,
    targetScopeId: typeof named === 'string' && named !== '_' ? named : own,
    groupId: null,
    forwardable: false,
  };
}
