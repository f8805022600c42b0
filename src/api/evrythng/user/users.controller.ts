import { Body, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Listed } from '../http/responses.js';
import {
  EvrythngController,
  RequiresKey,
} from '../http/evrythng-controller.js';
import { ItemQuery, ListQuery } from '../http/queries.js';
import { Logins, type UserWithAccess } from './logins.js';
import { LoginFields } from './user.inputs.js';
import { type StatusDocument, type UserDocument } from './user.presenter.js';
import { type UpdatedUser, type MinimalUserDocument, Users } from './users.js';

/** A name with a dot, such as `core.external-user`, is one of Jazer's collections. */
const ID = ':id([^.]+)';

@EvrythngController('users')
export class UsersController {
  constructor(
    private readonly users: Users,
    private readonly logins: Logins,
  ) {}

  @Get()
  @RequiresKey()
  list(
    @CurrentCaller() caller: Caller,
    @Query() query: ListQuery,
  ): Promise<Listed<UserDocument>> {
    return this.users.list(caller, query);
  }

  @Post('login')
  @RequiresKey()
  logIn(
    @CurrentCaller() caller: Caller,
    @Body() body: LoginFields,
  ): Promise<UserWithAccess> {
    return this.logins.forAccess(caller, body);
  }

  @Get(ID)
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() query: ItemQuery,
  ): Promise<UserDocument | MinimalUserDocument> {
    return this.users.read(caller, id, query);
  }

  @Get(`${ID}/status`)
  @RequiresKey()
  status(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() query: ItemQuery,
  ): Promise<StatusDocument> {
    return this.users.status(caller, id, query);
  }

  @Put(ID)
  @RequiresKey()
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: unknown,
    @Query() query: ItemQuery,
  ): Promise<UpdatedUser> {
    return this.users.update(caller, id, body, query);
  }

  @Delete(ID)
  @RequiresKey()
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() query: ItemQuery,
  ): Promise<void> {
    return this.users.remove(caller, id, query);
  }
}
