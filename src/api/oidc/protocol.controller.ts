import { Controller, Get, Header, Post, Res } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { Public } from '../../auth/admission.js';
import { callerOf } from '../../auth/current-caller.js';
import { isSelfRegistered } from '../../flows/oauth/oauth-clients.js';
import { RegisteredClients } from '../../flows/oauth/registered-clients.js';
import { Problem } from '../../platform/errors/problem.js';
import { clientOf } from '../../platform/http/client-of.js';
import { isForm } from '../../platform/http/parse-body.js';
import { isJsonObject } from '../../platform/input/json.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { type ClientForm, clientFormIn } from './client-form.js';
import { formIn } from './forms.js';
import { ProviderParameters } from './provider-parameters.js';
import { ProviderRelay } from './provider-relay.js';
import { ProviderRequest } from './provider-request.js';

const ALLOW_ORIGIN = 'access-control-allow-origin';

/** The same as the provider's limit on a metadata document. */
const MAX_REGISTRATION_BYTES = 5 * 1024;

/** The provider authenticates these requests itself. */
@Controller()
export class ProtocolController {
  constructor(
    private readonly relay: ProviderRelay,
    private readonly parameters: ProviderParameters,
    private readonly registered: RegisteredClients,
    private readonly rateLimiter: RateLimiter,
  ) {}

  @Get([
    '.well-known/openid-configuration',
    '.well-known/oauth-authorization-server',
  ])
  @Header(ALLOW_ORIGIN, '*')
  @Public()
  discover(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    return this.relay.forward(reply);
  }

  @Get('userinfo')
  @Public()
  read(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const { request } = reply;
    const { authorization = '' } = request.headers;
    return this.relay.forward(reply, undefined, {
      form: isForm(request.body) ? formIn(request) : undefined,
      // A token may come without its scheme, as on every other route.
      authorization: authorization.replace(/^\S+$/, 'Bearer $&'),
    });
  }

  @Post('userinfo')
  @Public()
  readByPost(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    return this.read(reply);
  }

  @Post('token')
  @Public()
  issue(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const sent = clientFormIn(reply.request);
    return this.forward(reply, sent, undefined, sent.form.get('grant_type'));
  }

  @Post(['par', 'device-authorization'])
  @Public()
  begin(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const sent = clientFormIn(reply.request);
    const isAuthenticated = sent.secret || sent.form.get('client_assertion');
    // Each request is stored, so the rate is limited for a client that anyone can be.
    if (!isAuthenticated || isSelfRegistered(sent.clientId))
      this.rateLimiter.consume(clientOf(reply.request));
    return this.forward(reply, sent);
  }

  @Post('revoke')
  @Public()
  revoke(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    const sent = clientFormIn(reply.request);
    const current = new ProviderRequest(callerOf(reply.request));
    // An assertion is stored, so that it works only once.
    if (sent.form.has('client_assertion') && isSelfRegistered(sent.clientId))
      this.rateLimiter.consume(clientOf(reply.request));
    const [token, repeated] = sent.form.getAll('token');
    // The provider refuses to look a JWT up, since it stores none itself.
    if (token?.includes('.') && repeated === undefined) {
      current.revokedJwt = token;
      sent.form.set('token', 'jwt');
    }
    return this.forward(reply, sent, current);
  }

  @Post('register')
  @Public()
  async register(
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const { request } = reply;
    const { body } = request;
    reply.header(ALLOW_ORIGIN, '*');
    await this.registered.checkMayRegister(clientOf(request));
    if (
      isForm(body) ||
      !isJsonObject(body) ||
      Buffer.byteLength(JSON.stringify(body)) > MAX_REGISTRATION_BYTES
    )
      throw new Problem(
        'malformed-request',
        `Send the client's metadata as a JSON object of at most ${MAX_REGISTRATION_BYTES} bytes.`,
      );
    return this.relay.forward(reply, undefined, { json: body });
  }

  private async forward(
    reply: FastifyReply,
    sent: ClientForm,
    current = new ProviderRequest(callerOf(reply.request)),
    grantType?: string | null,
  ): Promise<string> {
    const { clientId, form } = sent;
    // Such a client has no allowed origins, and these requests carry no cookie.
    if (clientId && isSelfRegistered(clientId)) reply.header(ALLOW_ORIGIN, '*');
    current.hasAssertion = form.has('client_assertion');
    await this.parameters.prepare(current, clientId, form, grantType);
    return this.relay.forward(reply, current, sent);
  }
}
