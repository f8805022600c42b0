import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { nextVersion } from '../platform/database/versioned.js';
import { invalidField } from '../platform/errors/problem.js';
import { MailOutbox } from '../platform/mail/mail-outbox.js';
import type { Caller } from '../platform/policy/caller.js';
import type { TenantPath } from '../platform/policy/tenant-path.js';
import { Pool } from '../tenant/pool.entity.js';
import { appContextOf } from './app-context.js';
import type { ActivationMode, App } from './app.entity.js';
import { AppRepository } from './app.repository.js';

/** The settings of an app that decide who can become a user of its pool, and with what proof. */
type Openness = Pick<
  App,
  'allowSignUp' | 'allowAnonymous' | 'activation' | 'trustAddresses'
>;

/**
 * A user who comes in through one app can log in to every app of the pool. An app that
 * joins a pool therefore starts no more open than the pool is, and a third party stays so.
 */
@Injectable()
export class PoolOpenness {
  constructor(
    private readonly apps: AppRepository,
    private readonly outbox: MailOutbox,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** Locks the pool, and returns a new app's settings: those that were sent, and defaults for the rest. */
  async forNewApp(poolId: Id, sent: Partial<Openness>): Promise<Openness> {
    this.checkActivation(sent.activation);
    await this.database.lock(Pool, poolId);
    const owners = ownersAmong(await this.apps.inPool(poolId));
    const usual: Openness = {
      allowSignUp: true,
      allowAnonymous: true,
      activation: this.outbox.isOpen ? 'mailed' : 'returned',
      trustAddresses: false,
    };
    const defaults = { ...usual, ...excessOf(usual, owners) };
    return {
      allowSignUp: sent.allowSignUp ?? defaults.allowSignUp,
      allowAnonymous: sent.allowAnonymous ?? defaults.allowAnonymous,
      activation: sent.activation ?? defaults.activation,
      trustAddresses: sent.trustAddresses ?? defaults.trustAddresses,
    };
  }

  /**
   * Closes whatever a third party has open and the pool's own apps have not. Call it in
   * the transaction that has locked the pool, and then made, changed or deleted `app`. It
   * refuses instead if the request has `sent` such a setting.
   */
  async limitThirdParties(
    caller: Caller,
    app: App,
    path: TenantPath,
    sent: Partial<Openness> = {},
  ): Promise<void> {
    const apps = await this.apps.inPool(app.poolId);
    const owners = ownersAmong(apps);
    for (const guest of apps.filter((one) => !owners.includes(one))) {
      const excess = excessOf(guest, owners);
      const fields = Object.keys(excess);
      if (fields.length === 0) continue;
      if (guest.id === app.id) refuseAny(fields, sent);
      await this.apps.update(guest.id, { ...excess, ...nextVersion(guest) });
      const { target } = appContextOf(guest, path);
      await this.audit.record(caller, 'app-updated', target, { fields });
    }
  }

  checkActivation(mode?: ActivationMode): void {
    if (mode !== 'mailed' || this.outbox.isOpen) return;
    throw invalidField('activation', 'can be "mailed" only with SMTP_URL set');
  }
}

/** The pool's own apps. In a pool that has only third parties, the oldest one counts as such. */
function ownersAmong(apps: App[]): App[] {
  const own = apps.filter(({ thirdParty }) => !thirdParty);
  return own.length > 0 ? own : apps.slice(0, 1);
}

/** The closed value of each setting in which `app` is more open than all the owners. */
function excessOf(app: Openness, owners: App[]): Partial<Openness> {
  const exceeds = (isOpen: (one: Openness) => boolean): boolean =>
    owners.length > 0 && isOpen(app) && !owners.some(isOpen);
  const exceedsSignUp = exceeds((one) => one.allowSignUp);
  // A code that is returned lets anyone sign up with an address that is not theirs.
  const exceedsProof =
    !exceedsSignUp &&
    exceeds((one) => one.allowSignUp && one.activation === 'returned');
  return {
    ...(exceedsSignUp && { allowSignUp: false }),
    ...(exceedsProof && { activation: 'mailed' }),
    ...(exceeds((one) => one.allowAnonymous) && { allowAnonymous: false }),
    ...(exceeds((one) => one.trustAddresses) && { trustAddresses: false }),
  };
}

function refuseAny(fields: string[], sent: Partial<Openness>): void {
  const [field] = Object.entries<unknown>(sent).flatMap(([name, value]) =>
    value !== undefined && fields.includes(name) ? name : [],
  );
  if (!field) return;
  throw invalidField(
    field,
    "would let a third party open the pool more widely than the pool's own apps do",
  );
}
