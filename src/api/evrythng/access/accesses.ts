import { Injectable } from '@nestjs/common';
import { ManageShares } from '../../../flows/access/manage-shares.js';
import { Email } from '../../../identity/identifier.js';
import type { Id } from '../../../platform/crypto/id.js';
import { Problem } from '../../../platform/errors/problem.js';
import { Ref } from '../../../platform/input/fields.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { ownUserId } from '../actor.js';
import { Created, Listed } from '../http/responses.js';
import { pageAfter, PageQuery } from '../http/queries.js';
import {
  type AccessDocument,
  ownAccess,
  ownAccessId,
  sharedAccess,
} from './access.presenter.js';

export class NewAccess {
  @Email({ prompt: 'E-mail address' })
  email!: string;

  @Ref({ prompt: 'Role' })
  role!: Id;
}

/** An EVRYTHNG access is either a share or the caller's own current login. */
@Injectable()
export class Accesses {
  constructor(private readonly shares: ManageShares) {}

  async create(
    caller: Caller,
    input: NewAccess,
  ): Promise<Created<AccessDocument>> {
    const view = await this.shares.create(caller, ownUserId(caller), input);
    return new Created(
      `/accesses/${view.share.id}`,
      sharedAccess(caller, view),
    );
  }

  async list(
    caller: Caller,
    key: string | undefined,
    query: PageQuery,
  ): Promise<Listed<AccessDocument>> {
    const { items, total } = await pageAfter(
      [ownAccess(caller, key)],
      query,
      async (slice) => {
        const page = await this.shares.list(caller, ownUserId(caller), {
          ...slice,
          side: 'received',
        });
        return {
          total: page.total,
          items: page.items.map((view) => sharedAccess(caller, view)),
        };
      },
    );
    return new Listed(items, total, query);
  }

  async read(
    caller: Caller,
    key: string | undefined,
    id: Id,
  ): Promise<AccessDocument> {
    if (isOwn(caller, id)) return ownAccess(caller, key);
    return sharedAccess(
      caller,
      await this.shares.read(caller, ownUserId(caller), id),
    );
  }

  async remove(caller: Caller, id: Id): Promise<void> {
    if (isOwn(caller, id))
      throw new Problem(
        'conflict',
        'This is your own access. Log out to end it.',
      );
    await this.shares.revoke(caller, ownUserId(caller), id);
  }
}

function isOwn(caller: Caller, id: Id): boolean {
  return caller.actorId === null && ownAccessId(caller) === id;
}
