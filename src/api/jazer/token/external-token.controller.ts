import {
  Body,
  Delete,
  Get,
  Headers,
  HttpCode,
  Param,
  Post,
  Query,
} from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { externalIdIn, presentedToJazer } from '../credentials.js';
import { type OneDocument, type PageDocument } from '../json-api/documents.js';
import { JsonApiController } from '../json-api/json-api-controller.js';
import type { QueryString } from '../json-api/query.js';
import { collectionOf, TOKEN_TYPE } from '../types.js';
import { CurrentAppCaller, type AppCaller } from '../app-caller.js';
import { ExternalTokens } from './external-tokens.js';

@JsonApiController(collectionOf(TOKEN_TYPE))
export class ExternalTokenController {
  constructor(private readonly tokens: ExternalTokens) {}

  @Get()
  @Authenticated(presentedToJazer)
  search(
    @CurrentAppCaller() appCaller: AppCaller,
    @Query() query: QueryString,
  ): Promise<PageDocument> {
    return this.tokens.search(appCaller, query);
  }

  @Post()
  @Authenticated(presentedToJazer)
  issue(
    @CurrentAppCaller() appCaller: AppCaller,
    @Headers('authorization') authorization: string | undefined,
    @Body() body: unknown,
    @Query() query: QueryString,
  ): Promise<OneDocument> {
    return this.tokens.issue(
      appCaller,
      externalIdIn(authorization),
      body,
      query,
    );
  }

  @Get(':id')
  @Authenticated(presentedToJazer)
  read(
    @CurrentAppCaller() appCaller: AppCaller,
    @Param('id') id: string,
    @Query() query: QueryString,
  ): Promise<OneDocument> {
    return this.tokens.read(appCaller, id, query);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated(presentedToJazer)
  end(
    @CurrentAppCaller() appCaller: AppCaller,
    @Param('id') id: string,
    @Query() query: QueryString,
  ): Promise<void> {
    return this.tokens.end(appCaller, id, query);
  }
}
