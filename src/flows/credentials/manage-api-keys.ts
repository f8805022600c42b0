import { Injectable } from '@nestjs/common';
import type { ApiKey } from '../../identity/api-key.entity.js';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import type { Page, PageRequest } from '../../platform/database/paging.js';
import { authoredBy } from '../../platform/database/versioned.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import type { Target } from '../../platform/policy/conditions.js';
import { type KeyTerms, limitsIn } from '../../platform/policy/limits.js';
import { Accounts, type Subject } from '../caller/accounts.js';

const ACTION = 'user.manage-credentials';
const MAX_KEYS = 100;

export interface ApiKeyView {
  key: ApiKey;
  target: Target;
  /** The key itself, only in the answer to its creation. */
  text?: string;
}

@Injectable()
export class ManageApiKeys {
  constructor(
    private readonly accounts: Accounts,
    private readonly keys: ApiKeyRepository,
    private readonly audit: AuditLog,
  ) {}

  create(caller: Caller, userId: Id, input: KeyTerms): Promise<ApiKeyView> {
    return this.accounts.change(
      caller,
      'user.mint',
      userId,
      async ({ user, target }) => {
        if (user.kind === 'external') {
          throw new Problem(
            'conflict',
            'An external user has no credentials. Issue an access token instead.',
          );
        }
        if ((await this.keys.count(userId)) >= MAX_KEYS) {
          const detail = `A user has at most ${MAX_KEYS} API keys. Revoke one.`;
          throw new Problem('limit-reached', detail);
        }
        const { name } = input;
        const made = await this.keys.add({
          ...limitsIn(input),
          ...authoredBy(caller),
          userId,
          name,
        });
        await this.audit.record(caller, 'api-key-created', target, {
          id: made.key.id,
          name,
        });
        return { ...made, target };
      },
    );
  }

  async list(
    caller: Caller,
    userId: Id,
    request: PageRequest,
  ): Promise<Subject & Page<ApiKeyView>> {
    const subject = await this.accounts.require(caller, ACTION, userId);
    const { target } = subject;
    const page = await this.keys.page(userId, request);
    return {
      ...subject,
      ...page,
      items: page.items.map((key) => ({ key, target })),
    };
  }

  async read(caller: Caller, userId: Id, id: Id): Promise<ApiKeyView> {
    const { target } = await this.accounts.require(caller, ACTION, userId);
    return { key: await this.find(userId, id), target };
  }

  revoke(caller: Caller, userId: Id, id: Id): Promise<void> {
    return this.accounts.change(caller, ACTION, userId, async ({ target }) => {
      const { name } = await this.find(userId, id);
      await this.keys.delete({ id });
      await this.audit.record(caller, 'api-key-revoked', target, { id, name });
    });
  }

  private async find(userId: Id, id: Id): Promise<ApiKey> {
    const key = await this.keys.find(userId, id);
    if (!key) throw notFound('API key');
    return key;
  }
}
