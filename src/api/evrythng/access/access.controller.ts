import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
  Req,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { presentedText } from '../../../auth/presented-in-headers.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Created, Listed } from '../http/responses.js';
import {
  EvrythngController,
  RequiresKey,
} from '../http/evrythng-controller.js';
import { PageQuery } from '../http/queries.js';
import {
  type AccessDocument,
  type KeyDocument,
  keyDocument,
} from './access.presenter.js';
import { Accesses, NewAccess } from './accesses.js';

@EvrythngController('')
export class AccessController {
  constructor(private readonly accesses: Accesses) {}

  @Get('access')
  @RequiresKey()
  describeKey(@CurrentCaller() caller: Caller): KeyDocument {
    return keyDocument(caller);
  }

  @Post('accesses')
  @RequiresKey()
  create(
    @CurrentCaller() caller: Caller,
    @Body() body: NewAccess,
  ): Promise<Created<AccessDocument>> {
    return this.accesses.create(caller, body);
  }

  @Get('accesses')
  @RequiresKey()
  list(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @Query() query: PageQuery,
  ): Promise<Listed<AccessDocument>> {
    return this.accesses.list(caller, presentedText(request), query);
  }

  @Get('accesses/:id')
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @Param('id') id: Id,
  ): Promise<AccessDocument> {
    return this.accesses.read(caller, presentedText(request), id);
  }

  @Delete('accesses/:id')
  @HttpCode(204)
  @RequiresKey()
  remove(@CurrentCaller() caller: Caller, @Param('id') id: Id): Promise<void> {
    return this.accesses.remove(caller, id);
  }
}
