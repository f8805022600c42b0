import {
  Delete,
  Get,
  HttpCode,
  Param,
  Patch,
  Post,
  Put,
  Query,
  Res,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { DialectController } from '../../dialect-controller.js';
import { tokenFirst, tokenIn } from '../request/token.js';
import { Wrapped } from '../request/wrapped.js';
import { comparisonsIn } from './comparisons.js';
import { searchFor } from './search.js';
import {
  AppChoice,
  NewUserFields,
  UserChangeFields,
  UserPaging,
  UserQuery,
} from './user.inputs.js';
import {
  presentHit,
  presentUser,
  type SearchHit,
  type UserDocument,
} from './user.presenter.js';
import { Users } from './users.js';

interface UserResponse {
  user: UserDocument;
}

const PATH = '/api/v1/users';

const UserChangeBody = (): ParameterDecorator =>
  Wrapped('user', UserChangeFields);

@DialectController(PATH)
export class UsersController {
  constructor(
    private readonly users: Users,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Get()
  @Authenticated(tokenFirst)
  async list(
    @CurrentCaller() caller: Caller,
    @Query() query: UserQuery,
  ): Promise<{ users: UserDocument[] }> {
    const email = query['query[email]'];
    // An app that looks up a blank address must not be handed the first user.
    const search = email === null ? { id: [] } : { email };
    return {
      users: (await this.users.list(caller, query, search)).map(presentUser),
    };
  }

  @Get('search')
  @Authenticated(tokenFirst)
  async search(
    @CurrentCaller() caller: Caller,
    @Query() paging: UserPaging,
    @Query() query: Record<string, unknown>,
  ): Promise<SearchHit[]> {
    const search = searchFor(comparisonsIn(query));
    return (await this.users.list(caller, paging, search)).map(presentHit);
  }

  @Post()
  @HttpCode(200)
  @Authenticated(tokenFirst)
  async create(
    @CurrentCaller() caller: Caller,
    @Query() choice: AppChoice,
    @Wrapped('user', NewUserFields) sent: Readonly<NewUserFields>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<UserResponse> {
    const user = presentUser(await this.users.create(caller, choice, sent));
    reply.header(
      'location',
      this.locationOf(user, tokenIn(reply.request.query)),
    );
    return { user };
  }

  @Get(':uuid')
  @Authenticated(tokenFirst)
  async read(
    @CurrentCaller() caller: Caller,
    @Param('uuid') uuid: string,
  ): Promise<UserResponse> {
    return { user: presentUser(await this.users.read(caller, uuid)) };
  }

  @Patch(':uuid')
  @Authenticated(tokenFirst)
  async update(
    @CurrentCaller() caller: Caller,
    @Param('uuid') uuid: string,
    @UserChangeBody() sent: Readonly<UserChangeFields>,
  ): Promise<UserResponse> {
    return { user: presentUser(await this.users.update(caller, uuid, sent)) };
  }

  @Put(':uuid')
  @Authenticated(tokenFirst)
  put(
    @CurrentCaller() caller: Caller,
    @Param('uuid') uuid: string,
    @UserChangeBody() sent: Readonly<UserChangeFields>,
  ): Promise<UserResponse> {
    return this.update(caller, uuid, sent);
  }

  @Delete(':uuid')
  @HttpCode(204)
  @Authenticated(tokenFirst)
  remove(
    @CurrentCaller() caller: Caller,
    @Param('uuid') uuid: string,
  ): Promise<void> {
    return this.users.remove(caller, uuid);
  }

  /** A token is put into a URL only if it came in one. */
  private locationOf({ uuid }: UserDocument, token?: string): string {
    const query = token ? `?token=${encodeURIComponent(token)}` : '';
    return this.publicUrl.path(`${PATH}/${uuid}${query}`);
  }
}
