import { Injectable } from '@nestjs/common';
import type { ProviderAccount } from '../../identity/provider-unlink.entity.js';
import { AuditEntry } from '../../platform/audit/audit-entry.entity.js';
import { Id } from '../../platform/crypto/id.js';
import { Page, PageStart } from '../../platform/database/paging.js';
import { Caller } from '../../platform/policy/caller.js';
import { ManageShares, ShareView } from '../access/manage-shares.js';
import { ReadLog } from '../audit/read-log.js';
import { Accounts } from '../caller/accounts.js';
import { ApiKeyView, ManageApiKeys } from '../credentials/manage-api-keys.js';
import { Factors, ManageFactors } from '../factors/manage-factors.js';
import {
  type LinkView,
  ReadProviderLinks,
} from '../federation/read-provider-links.js';
import {
  ManageAppPermissions,
  PermissionView,
} from '../sessions/manage-app-permissions.js';
import { ManageSessions, SessionView } from '../sessions/manage-sessions.js';

/**
 * The most items exported of each list. Of log entries and sessions, the newest
 * are taken.
 */
export const MAX_EXPORTED = 1000;

/** `total` tells whether there are more than these. */
export type Excerpt<Item> = Omit<Page<Item>, 'next'>;

export interface UserExport {
  account: Factors;
  providers: LinkView[];
  unlinked: ProviderAccount[];
  apiKeys: Excerpt<ApiKeyView>;
  sessions: Excerpt<SessionView>;
  appPermissions: Excerpt<PermissionView>;
  shares: Excerpt<ShareView>;
  log: Excerpt<AuditEntry>;
}

/**
 * Collects what is stored about a user, for a download. Files get passed
 * around, so it holds no key or token.
 */
@Injectable()
export class ExportUser {
  constructor(
    private readonly accounts: Accounts,
    private readonly factors: ManageFactors,
    private readonly links: ReadProviderLinks,
    private readonly keys: ManageApiKeys,
    private readonly sessions: ManageSessions,
    private readonly permissions: ManageAppPermissions,
    private readonly shares: ManageShares,
    private readonly log: ReadLog,
  ) {}

  async read(caller: Caller, id: Id): Promise<UserExport> {
    await this.accounts.require(caller, 'user.export', id);
    const { links, unlinked } = await this.links.list(caller, id);
    return {
      account: await this.factors.list(caller, id),
      providers: links.map(({ identity, proof }) => ({
        identity,
        proof: { ...proof, tokens: {} },
      })),
      unlinked,
      apiKeys: await readPages((start) => this.keys.list(caller, id, start)),
      sessions: await readPages(
        (start) => this.sessions.list(caller, id, start),
        {
          token: undefined,
        },
      ),
      appPermissions: await readPages((start) =>
        this.permissions.list(caller, id, start),
      ),
      shares: await readPages((start) => this.shares.list(caller, id, start), {
        key: undefined,
      }),
      log: await this.log.listFor(caller, id, { limit: MAX_EXPORTED }),
    };
  }
}

async function readPages<Item extends object>(
  read: (start: PageStart) => Promise<Page<Item>>,
  blanks: Partial<NoInfer<Item>> = {},
): Promise<Excerpt<Item>> {
  let page = await read({});
  const items = [...page.items];
  while (page.next && items.length < MAX_EXPORTED) {
    page = await read({ cursor: page.next });
    items.push(...page.items);
  }
  return {
    total: page.total,
    items: items.map((item) => ({ ...item, ...blanks })),
  };
}
