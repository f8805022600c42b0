import { Injectable } from '@nestjs/common';
import { HoldingsService } from '../../access/holdings.service.js';
import {
  AccountRepository,
  type StoredAccount,
} from '../../identity/account.repository.js';
import { lookupOf } from '../../identity/identifier.js';
import type { Id } from '../../platform/crypto/id.js';
import { ID_PATTERN } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import type { Page } from '../../platform/database/paging.js';
import { notFound } from '../../platform/errors/problem.js';
import { ConcurrencyLimit } from '../../platform/concurrency-limit.js';
import { type Caller, system } from '../../platform/policy/caller.js';
import { type Action, authorize, can } from '../../platform/policy/can.js';
import type { Target } from '../../platform/policy/conditions.js';
import { type Holdings, noHoldings } from '../../platform/policy/holdings.js';
import { OAuthScope } from '../../platform/policy/oauth-scope.js';
import { reaches, scopeOf } from '../../platform/policy/scope.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import type { UserSearch } from '../../user/user-search.js';
import { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';
import { userTarget } from '../../user/user.service.js';

/**
 * A user, with the holdings and the target that `can()` needs to decide an
 * action on them.
 */
export interface Subject {
  user: User;
  holdings: Holdings;
  target: Target;
}

/**
 * A user, with their identities and the state of their password, as a response
 * shows them.
 */
export type Account = Subject & Omit<StoredAccount, 'user'>;

/** Finds users for a caller. Every flow that concerns a user starts here. */
@Injectable()
export class Accounts {
  /**
   * Limits how many pages of users are loaded at once. More would take the
   * database connections that session checks need, and their objects would
   * survive into V8's old generation.
   */
  private readonly pageReads = new ConcurrencyLimit(3, Infinity, 'lists');
  private readonly batched: (id: Id) => Promise<Account | undefined>;

  constructor(
    private readonly users: UserRepository,
    private readonly stored: AccountRepository,
    private readonly holdings: HoldingsService,
    private readonly tree: TenantTree,
    private readonly database: Database,
  ) {
    this.batched = database.batched(async (ids) => {
      const byId = new Map(
        (await this.of(ids)).map((account) => [account.user.id, account]),
      );
      return (id): Account | undefined => byId.get(id);
    });
  }

  /**
   * Finds a user in the caller's scope. It checks no permission, so the flow
   * must ask `can()` itself.
   */
  async find(caller: Caller, id: Id): Promise<Subject | undefined> {
    const user = await this.users.find(scopeOf(caller), id);
    return user ? (await this.subjects([user]))(user) : undefined;
  }

  /** Locks a user whom a one-time token names, until the transaction ends. */
  async lock(id: Id): Promise<Subject | undefined> {
    await this.database.lock(User, id);
    return this.find(system, id);
  }

  /** 404 outside the caller's scope, and 403 inside it if `action` is refused. */
  async require(
    caller: Caller,
    action: Action,
    id: Id,
    field?: string,
  ): Promise<Subject> {
    const subject = await this.find(caller, id);
    if (!subject) throw notFound('user', field);
    authorize(caller, action, subject.target);
    return subject;
  }

  /** Runs `work` in a transaction in which nobody else can change this user. */
  change<Result>(
    caller: Caller,
    action: Action,
    id: Id,
    work: (subject: Subject) => Promise<Result>,
  ): Promise<Result> {
    return this.database.transaction(async () => {
      await this.database.lock(User, id);
      return work(await this.require(caller, action, id));
    });
  }

  async read(
    caller: Caller,
    id: Id,
    action: Action = 'user.read',
  ): Promise<Account> {
    const account = ID_PATTERN.test(id) ? await this.batched(id) : undefined;
    if (
      !account ||
      !reaches(scopeOf(caller), account.target.path, account.user)
    )
      throw notFound('user');
    authorize(caller, action, account.target);
    return can(caller, 'user.read-whole', account.target)
      ? account
      : limitedToScope(caller.oauthScope ?? [], account);
  }

  async list(caller: Caller, search: UserSearch): Promise<Page<Account>> {
    authorize(caller, 'user.list');
    const email =
      search.email && lookupOf({ type: 'email', value: search.email });
    const emails = search.emails?.map((value) =>
      lookupOf({ type: 'email', value }),
    );
    const page = await this.users.page(scopeOf(caller, 'read-users'), {
      ...search,
      email,
      emails,
    });
    return Object.assign(page, {
      items: await this.pageReads.run(() => this.of(page.items)),
    });
  }

  /**
   * Loads accounts with no check of scope, so the ids must have been found in
   * the caller's scope.
   */
  async of(ids: Id[]): Promise<Account[]> {
    const accounts = await this.stored.of(ids);
    const subjectOf = await this.subjects(accounts.map(({ user }) => user));
    return accounts.flatMap(
      ({ user, identities, hasPassword, passwordWorks, blockedUntil }) => {
        const subject = subjectOf(user);
        if (!subject) return [];
        const { holdings, target } = subject;
        return {
          user,
          holdings,
          target,
          identities,
          hasPassword,
          passwordWorks,
          blockedUntil,
        };
      },
    );
  }

  /**
   * Loads the owners of sessions, keys or the like, and returns a look-up. It
   * checks no scope, so `things` must have been found in the caller's.
   */
  async owners(
    things: { userId: Id }[],
  ): Promise<(thing: { userId: Id }) => Subject | undefined> {
    const users = await this.users.findMany([
      ...new Set(things.map(({ userId }) => userId)),
    ]);
    const subjectOf = await this.subjects(users);
    const byId = new Map(users.map((user) => [user.id, subjectOf(user)]));
    return ({ userId }) => byId.get(userId);
  }

  /** The look-up has nothing for a user whose tenant has just been deleted. */
  private async subjects(
    users: User[],
  ): Promise<(user: User) => Subject | undefined> {
    const holdingsOf = await this.holdings.of(users);
    const paths = await this.tree.pathsOf(users.map((user) => user.tenantId));
    return (user) => {
      const path = paths.get(user.tenantId);
      if (!path) return undefined;
      const holdings = holdingsOf(user);
      const target = userTarget(user, path);
      target.powers = holdings.rank;
      return { user, holdings, target };
    };
  }
}

/**
 * The part of an account that an OAuth token may read. Postal address, e-mail,
 * phone and permissions each need their own scope.
 */
function limitedToScope(scope: OAuthScope[], account: Account): Account {
  const { user, identities, holdings } = account;
  return {
    ...account,
    user: scope.includes('address') ? user : { ...user, address: null },
    identities: identities.filter(
      ({ type }) => type === 'username' || scope.some((name) => name === type),
    ),
    holdings: scope.includes('permissions') ? holdings : noHoldings,
  };
}
