import {
  Delete,
  Get,
  HttpCode,
  Param,
  Patch,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { DialectController } from '../../dialect-controller.js';
import { Paging } from '../request/paging.js';
import { clientFirst } from '../request/token.js';
import { Wrapped } from '../request/wrapped.js';
import { EnterpriseFields } from './enterprise.inputs.js';
import {
  type EnterpriseDocument,
  presentEnterprise,
} from './enterprise.presenter.js';
import { Enterprises } from './enterprises.js';

interface EnterpriseResponse {
  enterprise: EnterpriseDocument;
}

const EnterpriseBody = (): ParameterDecorator =>
  Wrapped('enterprise', EnterpriseFields);

@DialectController('api/v1/enterprises')
export class EnterprisesController {
  constructor(private readonly enterprises: Enterprises) {}

  @Get()
  @Authenticated(clientFirst)
  async list(
    @CurrentCaller() caller: Caller,
    @Query() paging: Paging,
  ): Promise<{ enterprises: EnterpriseDocument[] }> {
    const views = await this.enterprises.list(caller, paging);
    return { enterprises: views.map(presentEnterprise) };
  }

  @Post()
  @Authenticated(clientFirst)
  async create(
    @CurrentCaller() caller: Caller,
    @EnterpriseBody() sent: Readonly<EnterpriseFields>,
  ): Promise<EnterpriseResponse> {
    return {
      enterprise: presentEnterprise(
        await this.enterprises.create(caller, sent),
      ),
    };
  }

  @Get(':slug')
  @Authenticated(clientFirst)
  async read(
    @CurrentCaller() caller: Caller,
    @Param('slug') slug: string,
  ): Promise<EnterpriseResponse> {
    return {
      enterprise: presentEnterprise(await this.enterprises.read(caller, slug)),
    };
  }

  @Patch(':slug')
  @Authenticated(clientFirst)
  async update(
    @CurrentCaller() caller: Caller,
    @Param('slug') slug: string,
    @EnterpriseBody() sent: Readonly<EnterpriseFields>,
  ): Promise<EnterpriseResponse> {
    return {
      enterprise: presentEnterprise(
        await this.enterprises.update(caller, slug, sent),
      ),
    };
  }

  @Put(':slug')
  @Authenticated(clientFirst)
  put(
    @CurrentCaller() caller: Caller,
    @Param('slug') slug: string,
    @EnterpriseBody() sent: Readonly<EnterpriseFields>,
  ): Promise<EnterpriseResponse> {
    return this.update(caller, slug, sent);
  }

  @Delete(':slug')
  @HttpCode(204)
  @Authenticated(clientFirst)
  remove(
    @CurrentCaller() caller: Caller,
    @Param('slug') slug: string,
  ): Promise<void> {
    return this.enterprises.remove(caller, slug);
  }
}
