import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { AppContext } from '../../app/app-context.js';
import { Id } from '../../platform/crypto/id.js';
import { invalidField } from '../../platform/errors/problem.js';
import { withQuery } from '../../platform/http/with-query.js';
import { Ref, Text } from '../../platform/input/fields.js';
import {
  AccessTokens,
  type IdTokenClaims,
} from '../../session/access-tokens.js';
import { MAX_QUERY } from './forms.js';

const optional = true;
const asSent = (text: string): string => text;

/** OpenID Connect's RP-initiated logout. */
export class LogoutQuery {
  @Text({ prompt: 'ID token', max: MAX_QUERY, optional })
  id_token_hint?: string;

  @Ref({ prompt: 'App', optional })
  client_id?: Id;

  @Text({ prompt: 'Where to end', max: 1000, normalise: asSent, optional })
  post_logout_redirect_uri?: string;

  @Text({ prompt: 'Text to get back', max: 2000, normalise: asSent, optional })
  state?: string;
}

export interface LogoutRequest {
  appContext: AppContext;
  hint?: IdTokenClaims;
  /** Where the browser goes afterwards. */
  url?: string;
}

@Injectable()
export class LogoutRequests {
  constructor(
    private readonly apps: AppFinder,
    private readonly tokens: AccessTokens,
  ) {}

  async read(query: LogoutQuery): Promise<LogoutRequest> {
    const { id_token_hint: hint, post_logout_redirect_uri: uri, state } = query;
    const claims = hint ? await this.tokens.readIdToken(hint) : undefined;
    if (claims === null)
      throw invalidField('id_token_hint', 'is no ID token of this server');
    const appId = query.client_id ?? claims?.aud;
    if (!appId) throw invalidField('client_id', 'or id_token_hint is required');
    if (claims && claims.aud !== appId)
      throw invalidField('id_token_hint', "is another app's");
    const appContext = await this.apps.named(appId, 'client_id');
    if (uri && !appContext.app.postLogoutRedirectUris.includes(uri))
      throw invalidField(
        'post_logout_redirect_uri',
        "must be exactly one of the app's postLogoutRedirectUris",
      );
    return { appContext, hint: claims, url: uri && withQuery(uri, { state }) };
  }
}
