import { Injectable } from '@nestjs/common';
import { callbackRouteOf } from '../../../api/hal/social/social.presenter.js';
import {
  providerNamed,
  SocialRedirects,
} from '../../../auth/social/social-redirects.js';
import {
  SocialAuthorization,
  SocialAuthorizations,
} from '../../../flows/federation/social-authorizations.js';
import { SocialCredentials } from '../../../flows/federation/social-login.js';
import { Redirect } from '../page/hosted-controller.js';
import { HostedRequest } from '../page/hosted-request.js';
import { problemForCode } from '../page/wording.js';

/** Takes a browser from a hosted page to a social provider, and back to one. */
@Injectable()
export class ProviderRedirects {
  constructor(
    private readonly authorizations: SocialAuthorizations,
    private readonly redirects: SocialRedirects,
  ) {}

  /** The browser comes back with a GET of `page`, whose handler calls `credentialsIn`. */
  async redirectToProvider(
    hosted: HostedRequest,
    name: string,
    intent: SocialAuthorization['intent'],
    page: string,
  ): Promise<Redirect> {
    const provider = providerNamed(name);
    const ownUrl = hosted.publicUrl.origin + hosted.href(page);
    const authorization = this.authorizations.plan(
      hosted.publicCaller,
      hosted.appContext,
      provider,
      {
        intent,
        ownUrl,
      },
    );
    return new Redirect(
      await this.redirects.redirectToProvider(
        hosted.reply,
        authorization,
        callbackRouteOf(provider),
      ),
    );
  }

  /** The input for `SocialLogin` or `LinkProvider`. Its verifier makes them refuse another browser's code. */
  credentialsIn(hosted: HostedRequest): SocialCredentials & { app: string } {
    const code = hosted.query('code');
    // Without a verifier, a code that was issued without a PKCE challenge would pass.
    const codeVerifier = this.redirects.browserKeyOf(hosted.reply.request);
    if (!code || !codeVerifier) throw problemForCode(hosted.query('error'));
    return { app: hosted.app.id, code, codeVerifier };
  }
}
