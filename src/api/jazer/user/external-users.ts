import { Injectable } from '@nestjs/common';
import { Accounts } from '../../../flows/caller/accounts.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { CreateUser, NewUser } from '../../../flows/users/create-user.js';
import { RemoveUser } from '../../../flows/users/remove-user.js';
import { UpdateUser, UserChange } from '../../../flows/users/update-user.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import type { Id } from '../../../platform/crypto/id.js';
import { notFound, Problem } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { User } from '../../../user/user.entity.js';
import { withDates } from '../dates.js';
import {
  type OneDocument,
  type PageDocument,
  pageDocument,
} from '../json-api/documents.js';
import {
  type ShapeChoices,
  type QueryString,
  readSearch,
  readShape,
  type DocumentShape,
} from '../json-api/query.js';
import {
  attributesToCreate,
  attributesToUpdate,
} from '../json-api/sent-resource.js';
import { collectionOf, USER_TYPE } from '../types.js';
import type { AppCaller } from '../app-caller.js';
import { toUserSearch } from './external-user-search.js';
import { presentExternalUser } from './external-user.presenter.js';

const choices: ShapeChoices = { types: [USER_TYPE], includes: [] };

/** The users of kind `external` in an app's pool. This API cannot see any other user. */
@Injectable()
export class ExternalUsers {
  constructor(
    private readonly accounts: Accounts,
    private readonly createUser: CreateUser,
    private readonly updateUser: UpdateUser,
    private readonly removeUser: RemoveUser,
    private readonly atomically: Atomically,
    private readonly publicUrl: PublicUrl,
  ) {}

  async create(
    { caller, appId }: AppCaller,
    body: unknown,
    query: QueryString,
  ): Promise<OneDocument> {
    const shape = readShape(query, choices);
    const attributes = withDates(attributesToCreate(body, USER_TYPE));
    const input = parseInput(NewUser, {
      kind: 'external',
      app: appId,
      attributes,
    });
    const user = await this.createUser
      .create(caller, input)
      .catch(notFoundAsForbidden);
    return this.document(user, shape);
  }

  async read(
    appCaller: AppCaller,
    reference: string,
    query: QueryString,
  ): Promise<OneDocument> {
    const shape = readShape(query, choices);
    const { id } = await this.find(appCaller, reference);
    const { user } = await this.accounts.require(
      appCaller.caller,
      'user.read',
      id,
    );
    return this.document(user, shape);
  }

  async search(
    { caller, poolId }: AppCaller,
    query: QueryString,
  ): Promise<PageDocument> {
    const asked = readSearch(query, choices);
    const { items, total } = await this.accounts.list(
      caller,
      toUserSearch(asked, poolId),
    );
    const data = items.map(({ user }) =>
      presentExternalUser(user, asked, this.publicUrl),
    );
    const url = this.publicUrl.absolute(collectionOf(USER_TYPE));
    return pageDocument(url, asked, total, data);
  }

  /** The core replaces all attributes at once, so the user is locked during the merge. */
  update(
    appCaller: AppCaller,
    reference: string,
    body: unknown,
    query: QueryString,
  ): Promise<OneDocument> {
    const shape = readShape(query, choices);
    const id = userIdOf(appCaller, reference);
    const sent = attributesToUpdate(body, USER_TYPE, [id, reference]);
    return this.atomically.holding('user', id, async () => {
      const { attributes: stored } = await this.find(appCaller, id);
      const attributes = { ...stored, ...withDates(sent, stored) };
      const change = parseInput(UserChange, { attributes });
      await this.updateUser.update(appCaller.caller, id, change, undefined);
      return this.document({ id, attributes }, shape);
    });
  }

  async remove(
    appCaller: AppCaller,
    reference: string,
    query: QueryString,
  ): Promise<void> {
    readShape(query, choices);
    const { id } = await this.find(appCaller, reference);
    await this.removeUser.remove(appCaller.caller, id);
  }

  /** Finds a user in the caller's scope. The operation that follows checks the permission. */
  async find(appCaller: AppCaller, reference: string): Promise<User> {
    const subject = await this.accounts.find(
      appCaller.caller,
      userIdOf(appCaller, reference),
    );
    if (subject && isExternalIn(appCaller, subject.user)) return subject.user;
    throw notFound('user');
  }

  private document(
    user: Pick<User, 'id' | 'attributes'>,
    shape: DocumentShape,
  ): OneDocument {
    return { data: presentExternalUser(user, shape, this.publicUrl) };
  }
}

export function isExternalIn({ poolId }: AppCaller, user: User): boolean {
  return user.kind === 'external' && user.poolId === poolId;
}

function userIdOf({ caller }: AppCaller, reference: string): Id {
  return reference === 'me' && caller.userId
    ? caller.userId
    : reference.toLowerCase();
}

/**
 * The core answers 404 when an app's own user names that app. `AppCallerPipe` has already
 * established that the app exists, so the right answer is 403.
 */
function notFoundAsForbidden(error: unknown): never {
  throw error instanceof Problem && error.code === 'not-found'
    ? new Problem('forbidden', 'Your privileges do not allow creating users.')
    : error;
}
