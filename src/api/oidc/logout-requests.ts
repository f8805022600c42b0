import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { AppContext } from '../../app/app-context.js';
import type { App } from '../../app/app.entity.js';
import { isSameOnLoopback } from '../../app/url-checks.js';
import { isSelfRegistered } from '../../flows/oauth/oauth-clients.js';
import { OAuthSessions } from '../../flows/oauth/oauth-sessions.js';
import { invalidField } from '../../platform/errors/problem.js';
import { withQuery } from '../../platform/http/with-query.js';
import { Text } from '../../platform/input/fields.js';
import {
  AccessTokens,
  type IdTokenClaims,
} from '../../session/access-tokens.js';
import { MAX_QUERY } from './forms.js';

const optional = true;
const asSent = (text: string): string => text;

/** A client's id is random text, or the URL of its metadata document. */
function checkClientId(text: string): string | null {
  return /^(https?:\/\/.+|[\w-]{21,})$/.test(text)
    ? null
    : 'must be the id of an app, or of a client that registered itself';
}

/** OpenID Connect's RP-initiated logout. */
export class LogoutQuery {
  @Text({ prompt: 'ID token', max: MAX_QUERY, optional })
  id_token_hint?: string;

  @Text({ prompt: 'Client', max: 400, check: checkClientId, optional })
  client_id?: string;

  @Text({ prompt: 'Where to end', max: 1000, normalise: asSent, optional })
  post_logout_redirect_uri?: string;

  @Text({ prompt: 'Text to get back', max: 2000, normalise: asSent, optional })
  state?: string;
}

export interface LogoutRequest {
  /** Without an app, the request is about all the logins that the browser holds. */
  appContext?: AppContext;
  hint?: IdTokenClaims;
  /** Where the browser goes afterwards. */
  url?: string;
}

@Injectable()
export class LogoutRequests {
  constructor(
    private readonly apps: AppFinder,
    private readonly tokens: AccessTokens,
    private readonly sessions: OAuthSessions,
  ) {}

  async read(query: LogoutQuery): Promise<LogoutRequest> {
    const { id_token_hint: token, post_logout_redirect_uri: uri } = query;
    const hint = token ? await this.tokens.readIdToken(token) : undefined;
    if (hint === null)
      throw invalidField('id_token_hint', 'is no ID token of this server');
    const clientId = query.client_id ?? hint?.aud;
    if (!clientId && uri)
      throw invalidField(
        'client_id',
        'or id_token_hint is required with post_logout_redirect_uri',
      );
    if (!clientId) return {};
    if (hint && hint.aud !== clientId)
      throw invalidField('id_token_hint', "is another app's");
    if (isSelfRegistered(clientId)) return this.ofSelfRegistered(hint);
    const appContext = await this.apps.named(clientId, 'client_id');
    if (uri && !mayReturnTo(appContext.app, uri))
      throw invalidField(
        'post_logout_redirect_uri',
        "must be exactly one of the app's postLogoutRedirectUris",
      );
    const url = uri && withQuery(uri, { state: query.state });
    return { appContext, hint, url };
  }

  /** Nobody has approved such a client's URIs, so the browser is not sent back to it. */
  private async ofSelfRegistered(hint?: IdTokenClaims): Promise<LogoutRequest> {
    const session = hint?.sid ? await this.sessions.find(hint.sid) : null;
    if (!session?.appId) return {};
    return { appContext: await this.apps.named(session.appId), hint };
  }
}

/** RFC 8252: a native app listens on whichever loopback port is free. */
function mayReturnTo(app: App, uri: string): boolean {
  return app.postLogoutRedirectUris.some(
    (one) => one === uri || (app.publicClient && isSameOnLoopback(one, uri)),
  );
}
