import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { App } from '../../app/app.entity.js';
import { isAndroidOrigin } from '../../app/url-checks.js';
import { Factor } from '../../identity/factor.entity.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { primaryOf } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import type {
  ExpectedAnswer,
  RequestOptions,
} from '../../identity/passkeys.js';
import {
  CreationOptions,
  Passkeys,
  suitsPasskeys,
} from '../../identity/passkeys.js';
import { type Ceremony, Tickets } from '../../identity/tickets.js';
import { newTotpSecret, TotpSetUp, totpSetUp } from '../../identity/totp.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { Id } from '../../platform/crypto/id.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { User } from '../../user/user.entity.js';
import { FactorRequest } from './factor.inputs.js';

/** What a client needs to add a factor or to use a passkey. It sends the ticket back. */
export interface FactorOffer {
  ticket: string;
  totp?: TotpSetUp;
  /** For `navigator.credentials`. */
  publicKey?: CreationOptions | RequestOptions;
}

/** The first step of adding a factor, or of using a passkey. It stores nothing. */
@Injectable()
export class FactorOffers {
  constructor(
    private readonly apps: AppFinder,
    private readonly identities: IdentityRepository,
    private readonly factors: FactorRepository,
    private readonly passkeys: Passkeys,
    private readonly tickets: Tickets,
    private readonly publicUrl: PublicUrl,
  ) {}

  /** Whether browsers make passkeys on this server's own pages. */
  get takesPasskeys(): boolean {
    return suitsPasskeys(this.publicUrl.origin);
  }

  /**
   * If `earlier` is the ticket of a previous TOTP offer, its secret is offered
   * again, because the user may have scanned it already.
   */
  async toAdd(
    user: User,
    appId: Id | null,
    request: FactorRequest,
    earlier = '',
  ): Promise<FactorOffer> {
    const userId = user.id;
    const app = await this.appOf(appId ?? user.appId);
    const identities = await this.identities.of([userId]);
    const known =
      primaryOf(identities, 'email') ?? primaryOf(identities, 'username');
    const label = {
      site: app?.name ?? 'Hallpass',
      user: known?.value ?? user.nickname,
    };
    if (request.type === 'totp') {
      const before = this.tickets.read('new-totp', earlier);
      const secret =
        before?.userId === userId ? before.secret : newTotpSecret();
      return {
        ticket: this.tickets.issue('new-totp', { userId, secret }),
        totp: totpSetUp(secret, label),
      };
    }
    const origin = this.originFor(app, request.origin);
    const publicKey = await this.passkeys.creationOptions(
      userId,
      label,
      origin,
      await this.factors.of(userId),
    );
    const { challenge } = publicKey;
    return {
      ticket: this.tickets.issue('new-passkey', { userId, challenge, origin }),
      publicKey,
    };
  }

  async toUse(
    appId: Id | null,
    requestedOrigin?: string,
    allowed?: Factor[],
  ): Promise<FactorOffer> {
    const origin = this.originFor(await this.appOf(appId), requestedOrigin);
    const publicKey = await this.passkeys.requestOptions(origin, allowed);
    const { challenge } = publicKey;
    return {
      ticket: this.tickets.issue('passkey', { appId, challenge, origin }),
      publicKey,
    };
  }

  /**
   * `appId` is the app that the user is in now, never the one that the offer named. All
   * pools share our host name, so an Android app can ask for the passkey of anyone here.
   */
  async expectedAnswer(
    { challenge, origin }: Ceremony,
    user: User,
    appId: Id | null,
  ): Promise<ExpectedAnswer> {
    const app =
      origin === this.publicUrl.origin ? await this.appOf(appId) : null;
    const allowed = app?.poolId === user.poolId ? passkeyOriginsOf(app) : [];
    return {
      challenge,
      origin,
      androidOrigins: allowed.filter(isAndroidOrigin),
    };
  }

  private async appOf(id: Id | null): Promise<App | null> {
    return id ? (await this.apps.find(EVERYWHERE, id)).app : null;
  }

  /** An Android app has no host name of its own, and uses the passkeys of ours. */
  private originFor(app: App | null, asked = this.publicUrl.origin): string {
    if (![this.publicUrl.origin, ...passkeyOriginsOf(app)].includes(asked))
      throw invalidField('origin', "must be one of the app's allowed origins");
    const origin = isAndroidOrigin(asked) ? this.publicUrl.origin : asked;
    if (suitsPasskeys(origin)) return origin;
    throw new Problem(
      'conflict',
      `Browsers make no passkeys for ${origin}. They need https and a host name, or localhost.`,
    );
  }
}

function passkeyOriginsOf(app: App | null): string[] {
  return app && !app.thirdParty ? app.allowedOrigins : [];
}
