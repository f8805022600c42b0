import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Patch,
  Post,
  Query,
} from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { presentedToJazer } from '../credentials.js';
import { type OneDocument, type PageDocument } from '../json-api/documents.js';
import { JsonApiController } from '../json-api/json-api-controller.js';
import type { QueryString } from '../json-api/query.js';
import { collectionOf, USER_TYPE } from '../types.js';
import { CurrentVisit, type Visit } from '../app-caller.js';
import { ExternalUsers } from './external-users.js';

@JsonApiController(collectionOf(USER_TYPE))
export class ExternalUserController {
  constructor(private readonly users: ExternalUsers) {}

  @Get()
  @Authenticated(presentedToJazer)
  search(
    @CurrentVisit() visit: Visit,
    @Query() query: QueryString,
  ): Promise<PageDocument> {
    return this.users.search(visit, query);
  }

  @Post()
  @Authenticated(presentedToJazer)
  create(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
    @Query() query: QueryString,
  ): Promise<OneDocument> {
    return this.users.create(visit, body, query);
  }

  @Get(':id')
  @Authenticated(presentedToJazer)
  read(
    @CurrentVisit() visit: Visit,
    @Param('id') id: string,
    @Query() query: QueryString,
  ): Promise<OneDocument> {
    return this.users.read(visit, id, query);
  }

  @Patch(':id')
  @Authenticated(presentedToJazer)
  update(
    @CurrentVisit() visit: Visit,
    @Param('id') id: string,
    @Body() body: unknown,
    @Query() query: QueryString,
  ): Promise<OneDocument> {
    return this.users.update(visit, id, body, query);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated(presentedToJazer)
  remove(
    @CurrentVisit() visit: Visit,
    @Param('id') id: string,
    @Query() query: QueryString,
  ): Promise<void> {
    return this.users.remove(visit, id, query);
  }
}
