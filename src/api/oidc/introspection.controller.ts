import { HttpCode, Post, Req } from '@nestjs/common';
import { FastifyRequest } from 'fastify';
import { Public } from '../../auth/admission.js';
import { callerOf } from '../../auth/current-caller.js';
import type { TokenFacts } from '../../flows/caller/read-oauth-token.js';
import { Introspect } from '../../flows/oauth/introspect.js';
import { OAuthClients } from '../../flows/oauth/oauth-clients.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { Problem, invalidField } from '../../platform/errors/problem.js';
import { clientOf } from '../../platform/http/client-of.js';
import type { Caller } from '../../platform/policy/caller.js';
import { toGrantMap } from '../../platform/policy/grant-map.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';
import { inSeconds } from '../../platform/time.js';
import { DialectController } from '../dialect-controller.js';
import { type ClientForm, clientFormIn } from './client-form.js';
import { ProviderRelay } from './provider-relay.js';
import { ProviderRequest } from './provider-request.js';

/** RFC 7662, for every kind of key and token. */
@DialectController('introspect')
export class IntrospectionController {
  constructor(
    private readonly clients: OAuthClients,
    private readonly introspect: Introspect,
    private readonly relay: ProviderRelay,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Post()
  @HttpCode(200)
  @Public()
  async answer(@Req() request: FastifyRequest): Promise<object> {
    const sent = clientFormIn(request);
    const { form, clientId, secret } = sent;
    const app = await (form.has('client_assertion')
      ? this.byAssertion(request, sent)
      : this.clients.authenticate(clientOf(request), clientId, secret));
    if (!app)
      throw new Problem(
        'unauthenticated',
        "Send the app's id and secret key, as HTTP Basic or in the form, or else a client assertion.",
        { challenge: `Basic realm="${this.publicUrl.absolute()}"` },
      );
    const token = form.get('token');
    if (!token) throw invalidField('token', 'is required');
    const found = await this.introspect.about(app, token);
    return found
      ? { active: true, iss: this.publicUrl.absolute(), ...describe(found) }
      : { active: false };
  }

  /** The provider checks the assertion, as part of a question about a token that does not exist. */
  private async byAssertion(
    request: FastifyRequest,
    sent: ClientForm,
  ): Promise<Caller | null> {
    const current = new ProviderRequest(callerOf(request));
    const form = new URLSearchParams(sent.form);
    form.set('token', 'none');
    const { statusCode } = await this.relay.send(request, current, {
      ...sent,
      form,
    });
    return statusCode === 200 && current.caller.appId ? current.caller : null;
  }
}

function describe({
  subject,
  isRefreshToken,
  scope,
  expiresAt,
  clientId,
  api,
  keyThumbprint,
}: TokenFacts): object {
  const { credential, userId, appId, actorId } = subject;
  const accessType = keyThumbprint ? 'DPoP' : 'Bearer';
  return {
    token_type: isRefreshToken ? 'refresh_token' : accessType,
    sub: userId ?? appId,
    anonymous: subject.isAnonymous || undefined,
    client_id: clientId ?? appId ?? undefined,
    aud: api?.server.identifier,
    cnf: keyThumbprint && { jkt: keyThumbprint },
    scope: scope?.join(' '),
    exp: expiresAt ? inSeconds(expiresAt) : undefined,
    sid: credential.kind === 'session' ? credential.id : undefined,
    act: actorId ? { sub: actorId } : undefined,
    credential: credential.kind,
    tenant: tenantAt(subject.path),
    privileges: toGrantMap(subject.grants),
    roles: subject.roles,
    groups: subject.groups,
  };
}
