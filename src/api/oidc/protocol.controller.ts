import { Controller, Get, Header, Post, Res } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { Public } from '../../auth/admission.js';
import { ProviderRelay } from './provider-relay.js';

/** The provider authenticates these requests itself. */
@Controller()
export class ProtocolController {
  constructor(private readonly relay: ProviderRelay) {}

  @Get([
    '.well-known/openid-configuration',
    '.well-known/oauth-authorization-server',
  ])
  @Header('access-control-allow-origin', '*')
  @Public()
  discover(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    return this.relay.forward(reply);
  }

  @Get('userinfo')
  @Public()
  read(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    return this.relay.forward(reply);
  }

  @Post(['token', 'revoke', 'userinfo'])
  @Public()
  send(@Res({ passthrough: true }) reply: FastifyReply): Promise<string> {
    return this.relay.forward(reply);
  }
}
