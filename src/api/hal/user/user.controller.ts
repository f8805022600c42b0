import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import { CreateUser } from '../../../flows/users/create-user.js';
import { ExportUser } from '../../../flows/transfer/export-user.js';
import { RemoveUser } from '../../../flows/users/remove-user.js';
import { UpdateUser } from '../../../flows/users/update-user.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { UserSearch } from '../../../user/user-search.js';
import { Operation, PARTIAL_UPDATE } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { RawResponse, SeeOther } from '../http/hal.interceptor.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { paths } from '../paths.js';
import { presentExport } from './export.presenter.js';
import { presentUserEditor } from './user-forms.js';
import { NewUserDocument, newUserIn, UserDocument } from './user.inputs.js';
import { presentUser, presentUsers } from './user.presenter.js';

@HalController('user')
export class UserController {
  constructor(
    private readonly accounts: Accounts,
    private readonly createUser: CreateUser,
    private readonly updateUser: UpdateUser,
    private readonly removeUser: RemoveUser,
    private readonly exportUser: ExportUser,
  ) {}

  @Get()
  @Authenticated()
  @Operation('user', 'List or search users', { response: 'Users' })
  async list(
    @CurrentCaller() caller: Caller,
    @Query() search: UserSearch,
  ): Promise<Resource> {
    return presentUsers(
      caller,
      await this.accounts.list(caller, search),
      search,
    );
  }

  @Post()
  @Authenticated()
  @Operation('user', 'Create a user', {
    description:
      'A person needs a nickname, and an e-mail address, a phone number or a user name. A device needs a `clientId`. `emailVerified` and `phoneVerified` vouch for an address, which a restricted or shared key may not do.',
    example: { nickname: 'Ilse', email: 'ilse@example.com' },
    response: null,
    errors: [409],
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Body() body: NewUserDocument,
  ): Promise<Resource> {
    const user = await this.createUser.create(caller, newUserIn(body));
    return {
      href: paths.user(user.id),
      title: user.nickname,
      isBodiless: true,
    };
  }

  @Get(':id')
  @Authenticated()
  @Operation('user', 'Read a user', { response: 'User' })
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentUser(await this.accounts.read(caller, id));
  }

  @Put(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('user', 'Change a user', {
    description: `${PARTIAL_UPDATE} The document may be sent back as it was read.`,
    example: { nickname: 'Ilse' },
  })
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: UserDocument,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.updateUser.update(caller, id, body, expected);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('user', 'Delete a user')
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.removeUser.remove(caller, id, expected);
  }

  @Get(':id/export')
  @Authenticated()
  @Operation('user', "Download a user's data", {
    description:
      'A file without any secret. Each list has its `total`, and at most 1000 `items`.',
    mediaTypes: ['application/json'],
  })
  async export(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<RawResponse> {
    return presentExport(await this.exportUser.read(caller, id));
  }

  @Get(':id/edit')
  @Authenticated()
  @Operation('user', 'Get the form that changes a user')
  async editor(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentUserEditor(
      await this.accounts.require(caller, 'user.update', id),
    );
  }

  @Post(':id/edit')
  @HttpCode(303)
  @Authenticated()
  @Operation('user', 'Change a user from that form')
  async edit(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: UserDocument,
    @IfMatch() expected: Expected,
  ): Promise<SeeOther> {
    await this.updateUser.update(caller, id, body, expected);
    return new SeeOther(paths.user(id));
  }

  @Post(':id/unlock')
  @HttpCode(204)
  @Authenticated()
  @Operation('user', 'End a lock-out')
  unlock(@CurrentCaller() caller: Caller, @Param('id') id: Id): Promise<void> {
    return this.updateUser.unlock(caller, id);
  }
}
