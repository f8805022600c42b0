import { HttpCode, Post, Req } from '@nestjs/common';
import { FastifyRequest } from 'fastify';
import { Public } from '../../auth/admission.js';
import { Introspect, Introspection } from '../../flows/oauth/introspect.js';
import { OAuthClients } from '../../flows/oauth/oauth-clients.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { Problem, invalidField } from '../../platform/errors/problem.js';
import { clientOf } from '../../platform/http/client-of.js';
import { toGrantMap } from '../../platform/policy/grant-map.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';
import { inSeconds } from '../../platform/time.js';
import { DialectController } from '../dialect-controller.js';
import { formIn } from './forms.js';

/** RFC 7662, for every kind of key and token. */
@DialectController('introspect')
export class IntrospectionController {
  constructor(
    private readonly clients: OAuthClients,
    private readonly introspect: Introspect,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Post()
  @HttpCode(200)
  @Public()
  async answer(@Req() request: FastifyRequest): Promise<object> {
    const form = formIn(request);
    const app = await this.clients.authenticate(
      clientOf(request),
      ...clientIn(request, form),
    );
    if (!app)
      throw new Problem(
        'unauthenticated',
        "Send the app's id and secret key, as HTTP Basic or in the form.",
      );
    const token = form.get('token');
    if (!token) throw invalidField('token', 'is required');
    const found = await this.introspect.about(app, token);
    return found
      ? { active: true, iss: this.publicUrl.absolute(), ...describe(found) }
      : { active: false };
  }
}

/** Ids and keys are letters and digits, so they need no decoding. */
function clientIn(
  { headers }: FastifyRequest,
  form: URLSearchParams,
): [id: string, secret: string] {
  const [, basic] = /^basic +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
  const [id, secret] = basic
    ? Buffer.from(basic, 'base64').toString().split(':')
    : [form.get('client_id'), form.get('client_secret')];
  return [id ?? '', secret ?? ''];
}

function describe({
  subject,
  isRefreshToken,
  scope,
  expiresAt,
}: Introspection): object {
  const { credential, userId, appId, actorId } = subject;
  return {
    token_type: isRefreshToken ? 'refresh_token' : 'Bearer',
    sub: userId ?? appId,
    anonymous: subject.isAnonymous || undefined,
    client_id: appId ?? undefined,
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
