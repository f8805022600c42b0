import { Injectable } from '@nestjs/common';
import { AppService } from '../../../app/app.service.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { checkEmail } from '../../../identity/identifier.js';
import type { Id } from '../../../platform/crypto/id.js';
import {
  invalidField,
  notFound,
  Problem,
} from '../../../platform/errors/problem.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { TenantTree } from '../../../tenant/tenant-tree.js';
import { NewTenant, TenantChange } from '../../../tenant/tenant.inputs.js';
import {
  TenantService,
  type TenantView,
} from '../../../tenant/tenant.service.js';
import { merged, withSection } from '../../metadata-section.js';
import { changesIn, checkReadOnly, textLinesIn } from '../changes.js';
import { expectedBy } from '../fields.js';
import { isReversed, listOf, type ListResult, type Slice } from '../listing.js';
import {
  AccountCreator,
  accountOrders,
  AccountQuery,
  AccountUpdate,
  organizationFields,
} from './account.inputs.js';
import {
  type AccountDocument,
  presentAccount,
  SECTION,
  storedOrganization,
} from './account.presenter.js';

/** Passed as the `scopeId` by routes whose path has none, so that any parent is accepted. */
export const ANY_PARENT = null;

/** Accounts are tenants. An account's `scopeId` is its parent. */
@Injectable()
export class AccountRegistry {
  constructor(
    private readonly tenants: TenantService,
    private readonly tree: TenantTree,
    private readonly apps: AppService,
    private readonly atomically: Atomically,
  ) {}

  list(
    caller: Caller,
    scopeId: Id,
    query: AccountQuery,
    slice: Slice = query,
  ): Promise<ListResult<AccountDocument>> {
    const search = {
      [query.recursive ? 'below' : 'parent']: scopeId,
      name: namesIn(query),
      sort: query.sortParam && accountOrders[query.sortParam],
      reverse: isReversed(query),
    };
    return listOf(
      'account',
      slice,
      (page) => this.tenants.list(caller, Object.assign(page, search)),
      presentAccount,
    );
  }

  create(
    caller: Caller,
    scopeId: Id,
    sent: AccountCreator,
  ): Promise<AccountDocument> {
    const { name, description, expirationDate } = sent;
    const input = parseInput(NewTenant, {
      parent: scopeId,
      name,
      ...changesIn({ description }, {}, ['description']),
      expiresAt: expirationDate,
      metadata: withOrganization({}, organizationIn(sent)),
    });
    return this.atomically.holding('tenant', scopeId, async () => {
      // The tenant is created before its name is checked, so that a caller who may not
      // create it does not learn which names are taken.
      const made = await this.tenants.create(caller, input);
      if (await this.tree.hasNamesake(caller, made.tenant))
        throw invalidField('name', 'is already taken', 'taken');
      return presentAccount(made);
    });
  }

  async read(
    caller: Caller,
    scopeId: Id | null,
    id: Id,
  ): Promise<AccountDocument> {
    return presentAccount(await this.find(caller, scopeId, id));
  }

  update(
    caller: Caller,
    scopeId: Id | null,
    id: Id,
    sent: AccountUpdate,
  ): Promise<AccountDocument> {
    return this.atomically.holding('tenant', id, async () => {
      const { tenant } = await this.find(caller, scopeId, id);
      checkReadOnly('name', sent.name, tenant.name);
      const change = parseInput(TenantChange, {
        ...changesIn(sent, tenant, ['description']),
        expiresAt: sent.expirationDate,
        metadata: withOrganization(tenant.metadata, sent.organization ?? {}),
      });
      await this.tenants.update(caller, id, change, expectedBy(sent));
      return this.read(caller, scopeId, id);
    });
  }

  remove(caller: Caller, scopeId: Id | null, id: Id): Promise<void> {
    return this.atomically.holding('tenant', id, async () => {
      await this.find(caller, scopeId, id);
      try {
        await this.tenants.remove(caller, id, false);
      } catch (error) {
        if (!(error instanceof Problem) || error.code !== 'not-empty')
          throw error;
        await this.removeWithStaff(caller, id);
      }
    });
  }

  /**
   * Deletes an account with its users and devices. An account that has apps is refused,
   * because an Everyware client cannot see what it would be deleting.
   */
  private async removeWithStaff(caller: Caller, id: Id): Promise<void> {
    if ((await this.tenants.list(caller, { parent: id, limit: 1 })).total > 0) {
      throw new Problem(
        'not-empty',
        'This account has child accounts. Delete them first.',
      );
    }
    if ((await this.apps.list(caller, { tenant: id, limit: 1 })).total > 0) {
      throw new Problem(
        'not-empty',
        "This account has apps. Delete them first, through Hallpass's own API.",
      );
    }
    await this.tenants.remove(caller, id, true);
  }

  private async find(
    caller: Caller,
    scopeId: Id | null,
    id: Id,
  ): Promise<TenantView> {
    const view = await this.tenants.read(caller, id);
    if (scopeId !== ANY_PARENT && view.tenant.parentId !== scopeId)
      throw notFound('account');
    return view;
  }
}

/**
 * Combines the `name` and `matchTerm` filters into one pattern. A name must fit both,
 * whereas the core finds a name that fits any of its patterns.
 */
function namesIn({ name, matchTerm }: AccountQuery): string[] | undefined {
  // The core would read a final * as a wildcard, and no name made through this API has one.
  if (name?.endsWith('*')) return [];
  if (name) return name.startsWith(matchTerm ?? '') ? [name] : [];
  return matchTerm ? [`${matchTerm}*`] : undefined;
}

/** `organizationCity` becomes `city`, and so on. */
function organizationIn(sent: AccountCreator): object {
  return Object.fromEntries(
    Object.entries(sent).flatMap(([field, value]: [string, unknown]) => {
      const [, initial, rest = ''] = /^organization(.)(.*)$/.exec(field) ?? [];
      return initial ? [[initial.toLowerCase() + rest, value]] : [];
    }),
  );
}

/** The metadata with the organization's changes applied, or undefined if nothing changes. */
function withOrganization(
  metadata: JsonObject,
  sent: object,
): JsonObject | undefined {
  const stored = storedOrganization(metadata);
  const change = changesIn(
    sent,
    textLinesIn(stored, organizationFields),
    organizationFields,
  );
  if (Object.keys(change).length === 0) return undefined;
  const fault = typeof change.email === 'string' && checkEmail(change.email);
  if (fault) throw invalidField('organization.email', fault);
  return withSection(metadata, SECTION, {
    organization: merged(stored, change),
  });
}
