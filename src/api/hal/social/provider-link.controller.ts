import { Body, Get, Param, Post } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  LinkProvider,
  NewLink,
} from '../../../flows/federation/link-provider.js';
import { ReadProviderLinks } from '../../../flows/federation/read-provider-links.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentLinked, presentLinks } from './social.presenter.js';

@HalController('user/:id/provider')
export class ProviderLinkController {
  constructor(
    private readonly links: ReadProviderLinks,
    private readonly linkProvider: LinkProvider,
  ) {}

  @Get()
  @Authenticated()
  @Operation('social-login', "Read what a user's providers say of them")
  async list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentLinks(await this.links.list(caller, id));
  }

  @Post()
  @Authenticated()
  @Operation('social-login', 'Link a provider to a user', {
    example: { code: 'the one-time code' },
    errors: [409, 429],
  })
  async link(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: NewLink,
  ): Promise<Resource> {
    return presentLinked(await this.linkProvider.link(caller, id, body));
  }
}
