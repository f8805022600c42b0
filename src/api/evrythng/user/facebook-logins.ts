import { Injectable } from '@nestjs/common';
import { SocialLogin } from '../../../flows/federation/social-login.js';
import type { Id } from '../../../platform/crypto/id.js';
import { Ignores, Nested, Secret } from '../../../platform/input/fields.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { ownAppId } from '../actor.js';
import { Created } from '../http/responses.js';

/** The client's `expires` is ignored, since only Facebook is trusted on a token's expiry. */
@Ignores('expires')
class FacebookAccess {
  @Secret({ prompt: 'Facebook token' })
  token!: string;
}

@Ignores(
  'evrythngApp',
  'socialNetwork',
  'socialNetworkId',
  'appId',
  'evrythngUser',
  'evrythngApiKey',
)
export class FacebookLoginFields {
  @Nested(FacebookAccess, { prompt: 'Access' })
  access!: FacebookAccess;
}

export interface FacebookCredentials {
  evrythngApp: Id;
  socialNetwork: 'facebook';
  socialNetworkId: string;
  access: FacebookAccess;
  /** The application's id at Facebook. */
  appId: string;
  evrythngUser: Id;
  evrythngApiKey: string;
}

@Injectable()
export class FacebookLogins {
  constructor(private readonly socialLogin: SocialLogin) {}

  async open(
    caller: Caller,
    { access }: FacebookLoginFields,
  ): Promise<Created<FacebookCredentials>> {
    const app = ownAppId(caller);
    const { session, accessToken, clientId, subject } =
      await this.socialLogin.byFacebook(caller, {
        app,
        facebookToken: access.token,
        carrier: 'key',
      });
    return new Created(`/users/${session.userId}`, {
      evrythngApp: app,
      socialNetwork: 'facebook',
      socialNetworkId: subject,
      access,
      appId: clientId,
      evrythngUser: session.userId,
      evrythngApiKey: accessToken,
    });
  }
}
