import { Injectable } from '@nestjs/common';
import { AccessBudget } from '../../access/access-budget.js';
import { GroupFinder } from '../../access/group-finder.js';
import { Group } from '../../access/group.entity.js';
import { GroupRepository } from '../../access/group.repository.js';
import { identifierAt, realmOf } from '../../identity/identifier.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import {
  checkVersion,
  type Expected,
} from '../../platform/database/versioned.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { Choice, Text } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { User } from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';
import { Accounts, type Subject } from '../caller/accounts.js';

const MAX_GROUPS = 100;

export class MemberChange {
  @Choice(['add-member', 'remove-member'], { prompt: 'Operation' })
  operation!: 'add-member' | 'remove-member';

  @Text({ prompt: "User's id, link or mailto: address", max: 1000 })
  memberHref!: string;
}

const FIELD = 'memberHref';

/** Puts users into groups and takes them out. To repeat either changes nothing. */
@Injectable()
export class SetGroupMembership {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly groups: GroupRepository,
    private readonly finder: GroupFinder,
    private readonly identities: IdentityRepository,
    private readonly publicUrl: PublicUrl,
    private readonly database: Database,
    private readonly budget: AccessBudget,
    private readonly audit: AuditLog,
  ) {}

  change(
    caller: Caller,
    id: Id,
    { operation, memberHref }: MemberChange,
    expected: Expected,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(Group, id);
      const { group } = await this.finder.require(caller, 'group.manage', id);
      checkVersion(group, expected);
      const { user, holdings, target } = await this.lockUser(
        caller,
        memberHref,
        group,
      );
      const joins = operation === 'add-member';
      if (joins === holdings.groups.some((one) => one.id === group.id)) return;
      if (joins && holdings.groups.length >= MAX_GROUPS) {
        const detail = `A user is in at most ${MAX_GROUPS} groups.`;
        throw new Problem('limit-reached', detail);
      }
      const membership = { groupId: group.id, userId: user.id };
      await this.groups[joins ? 'join' : 'leave'](membership);
      if (joins) await this.budget.check('user', user.id);
      await this.users.change(caller, user);
      const event = joins ? 'group-joined' : 'group-left';
      await this.audit.record(caller, event, target, { id, name: group.name });
    });
  }

  private async lockUser(
    caller: Caller,
    href: string,
    group: Group,
  ): Promise<Subject> {
    const id = await this.idIn(href, group);
    await this.database.lock(User, id);
    const action = 'user.set-privileges';
    const subject = await this.accounts.require(caller, action, id, FIELD);
    if (subject.user.poolId === group.poolId) return subject;
    throw invalidField(FIELD, "must name a user of the group's pool");
  }

  private async idIn(href: string, group: Group): Promise<Id> {
    if (!/^(mailto|tel):/i.test(href))
      return (this.publicUrl.routeOf(href) ?? href).replace(/^\/user\//, '');
    const { value } = identifierAt(href, FIELD);
    return (await this.identities.ownerOf(realmOf(group), value)) ?? '';
  }
}
