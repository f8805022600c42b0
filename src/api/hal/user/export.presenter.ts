import { Excerpt, UserExport } from '../../../flows/transfer/export-user.js';
import { toGrantMap } from '../../../platform/policy/grant-map.js';
import { iso } from '../../../platform/time.js';
import { presentShare } from '../access/share.presenter.js';
import { RawResponse } from '../http/hal.interceptor.js';
import { Resource } from '../hypermedia/resource.js';
import { presentApiKey } from '../identity/api-key.presenter.js';
import { presentIdentity } from '../identity/identity.presenter.js';
import { presentEntry } from '../log/log.presenter.js';
import { presentPermission } from '../session/app-permission.presenter.js';
import { presentSession } from '../session/session.presenter.js';
import { presentUser } from './user.presenter.js';

/** Each item in the export has the fields of its own resource, without the links. */
export function presentExport(all: UserExport): RawResponse {
  const { account } = all;
  const { grants, roles, groups } = account.holdings;
  const file = {
    exportedAt: iso(Date.now()),
    profile: presentUser(account).data,
    identities: account.identities.map(
      ({ id }) =>
        presentIdentity(
          {
            ...account,
            isTrusted: false,
            hasFactor: account.factors.length > 0,
          },
          id,
        ).data,
    ),
    providers: all.providers.map(({ proof }) => ({
      ...proof,
      tokens: undefined,
    })),
    unlinked: all.unlinked,
    factors: factorsIn(all),
    access: { privileges: toGrantMap(grants), roles, groups },
    apiKeys: dataOf(all.apiKeys, presentApiKey),
    sessions: dataOf(all.sessions, presentSession),
    appPermissions: dataOf(all.appPermissions, presentPermission),
    shares: dataOf(all.shares, presentShare),
    log: dataOf(all.log, (entry) => presentEntry('', entry)),
  };
  return new RawResponse(
    'application/json; charset=utf-8',
    `${JSON.stringify(file, null, 2)}\n`,
    {
      'content-disposition': `attachment; filename="account-${account.user.id}.json"`,
    },
  );
}

function factorsIn({ account }: UserExport): object {
  return {
    hasPassword: account.hasPassword,
    recoveryCodesLeft: account.recoveryCodesLeft,
    items: account.factors.map(({ id, type, name, lastUsedAt, createdAt }) => ({
      id,
      type,
      name,
      lastUsedAt: iso(lastUsedAt),
      createdAt: iso(createdAt),
    })),
  };
}

function dataOf<Item>(
  { total, items }: Excerpt<Item>,
  present: (item: Item) => Resource,
): Excerpt<Resource['data']> {
  return { total, items: items.map((item) => present(item).data) };
}
