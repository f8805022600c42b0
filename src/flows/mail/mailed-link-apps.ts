import { Injectable } from '@nestjs/common';
import { AppRepository } from '../../app/app.repository.js';
import { ActivationService } from '../../identity/activation.service.js';
import {
  appIdIn,
  OneTimeTokenRepository,
} from '../../identity/one-time-token.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { UserRepository } from '../../user/user.repository.js';

/** Finds the app whose pages a mailed link opens, also if the link is used or expired. Staff have none. */
@Injectable()
export class MailedLinkApps {
  constructor(
    private readonly tokens: OneTimeTokenRepository,
    private readonly activations: ActivationService,
    private readonly users: UserRepository,
    private readonly apps: AppRepository,
  ) {}

  async forToken(token: string): Promise<Id | null> {
    const userId = await this.tokens.userOf(token);
    const id = appIdIn(token);
    if (userId) return this.forUser(userId, id);
    return id && (await this.apps.find(EVERYWHERE, id)) ? id : null;
  }

  async forActivation(userId: Id): Promise<Id | null> {
    const activation = await this.activations.find(userId);
    return this.forUser(userId, activation?.appId ?? null);
  }

  /** Apps can be deleted, so this falls back on the user's own app, and then on any of their pool. */
  private async forUser(userId: Id, preferred: Id | null): Promise<Id | null> {
    const user = await this.users.find(EVERYWHERE, userId);
    if (!user) return null;
    const apps = await this.apps.inPool(user.poolId);
    const app =
      apps.find(({ id }) => id === preferred) ??
      apps.find(({ id }) => id === user.appId) ??
      apps.find(({ thirdParty }) => !thirdParty) ??
      apps[0];
    return app?.id ?? null;
  }
}
