import { Injectable } from '@nestjs/common';
import { callbackRouteOf } from '../../../api/hal/social/social.presenter.js';
import {
  SocialRedirects,
  providerNamed,
} from '../../../auth/social/social-redirects.js';
import { SocialEvidence } from '../../../flows/federation/social-login.js';
import { SocialTrips, Trip } from '../../../flows/federation/social-authorizations.js';
import { Redirect } from '../page/hosted-controller.js';
import { Visit } from '../page/hosted-request.js';
import { problemNamed } from '../page/wording.js';

/** Takes a browser from a hosted page to a social provider, and back to one. */
@Injectable()
export class ProviderTrips {
  constructor(
    private readonly trips: SocialTrips,
    private readonly redirects: SocialRedirects,
  ) {}

  /** The browser comes back with a GET of `page`, whose handler calls `evidenceIn`. */
  async depart(
    visit: Visit,
    name: string,
    intent: Trip['intent'],
    page: string,
  ): Promise<Redirect> {
    const provider = providerNamed(name);
    const ownUrl = visit.publicUrl.origin + visit.href(page);
    const trip = this.trips.plan(visit.visitor, visit.door, provider, {
      intent,
      ownUrl,
    });
    return new Redirect(
      await this.redirects.depart(visit.reply, trip, callbackRouteOf(provider)),
    );
  }

  /** For `SocialLogin` or `LinkProvider`, which refuse a code that another browser has fetched. */
  evidenceIn(visit: Visit): SocialEvidence & { app: string } {
    const code = visit.query('code');
    // Without a verifier, a code from a trip that had no challenge would pass.
    const codeVerifier = this.redirects.browserKeyOf(visit.reply.request);
    if (!code || !codeVerifier) throw problemNamed(visit.query('error'));
    return { app: visit.app.id, code, codeVerifier };
  }
}
