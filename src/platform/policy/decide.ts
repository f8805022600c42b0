import type { Caller } from './caller.js';
import { covers, type Grant, type HeldGrant, type Source } from './holdings.js';
import { type PathRule, ruleFor } from './path-rule.js';

// The questions that apps ask about their own resources and paths.

/**
 * The grant or path rule that allows something, and the role or group through which
 * the subject holds it.
 */
export interface Justification extends Source {
  grant?: Grant;
  rule?: PathRule;
}

export function justifyGrant(
  { grants }: Caller,
  wanted: HeldGrant,
): Justification | null {
  const held = grants.find((grant) => covers(grant, wanted));
  return held ? fromGrant(held) : null;
}

/**
 * Finds what allows a request. A key's own path rules must allow it as well. For a
 * shared key those are the lent role's rules, and the answer names the one that
 * matched.
 */
export function justifyRequest(
  subject: Caller,
  method: string,
  path: string,
): Justification | null {
  const { limits, rules, actorId } = subject;
  const limit = ruleFor(limits?.rules ?? [], method, path);
  if (limits?.rules && !limit) return null;
  const held = ruleFor(rules, method, path);
  if (held) {
    const { role, group, ...rule } = held;
    return { rule: actorId && limit ? limit : rule, role, group };
  }
  const admin = adminGrantIn(subject.grants);
  return admin ? fromGrant(admin) : null;
}

/** `admin` on `*` allows every path. */
export function adminGrantIn(grants: HeldGrant[]): HeldGrant | undefined {
  return grants.find(
    ({ privilege, resource }) => privilege === 'admin' && resource === '*',
  );
}

function fromGrant({
  privilege,
  resource,
  role,
  group,
}: HeldGrant): Justification {
  return { grant: { privilege, resource }, role, group };
}
