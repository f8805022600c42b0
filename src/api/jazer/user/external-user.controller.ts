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
import { CurrentAppCaller, type AppCaller } from '../app-caller.js';
import { ExternalUsers } from './external-users.js';

@JsonApiController(collectionOf(USER_TYPE))
export class ExternalUserController {
  constructor(private readonly users: ExternalUsers) {}

  @Get()
  @Authenticated(presentedToJazer)
  search(
    @CurrentAppCaller() appCaller: AppCaller,
    @Query() query: QueryString,
  ): Promise<PageDocument> {
    return this.users.search(appCaller, query);
  }

  @Post()
  @Authenticated(presentedToJazer)
  create(
    @CurrentAppCaller() appCaller: AppCaller,
    @Body() body: unknown,
    @Query() query: QueryString,
  ): Promise<OneDocument> {
    return this.users.create(appCaller, body, query);
  }

  @Get(':id')
  @Authenticated(presentedToJazer)
  read(
    @CurrentAppCaller() appCaller: AppCaller,
    @Param('id') id: string,
    @Query() query: QueryString,
  ): Promise<OneDocument> {
    return this.users.read(appCaller, id, query);
  }

  @Patch(':id')
  @Authenticated(presentedToJazer)
  update(
    @CurrentAppCaller() appCaller: AppCaller,
    @Param('id') id: string,
    @Body() body: unknown,
    @Query() query: QueryString,
  ): Promise<OneDocument> {
    return this.users.update(appCaller, id, body, query);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated(presentedToJazer)
  remove(
    @CurrentAppCaller() appCaller: AppCaller,
    @Param('id') id: string,
    @Query() query: QueryString,
  ): Promise<void> {
    return this.users.remove(appCaller, id, query);
  }
}
