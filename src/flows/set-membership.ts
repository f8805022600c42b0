import { Injectable } from '@nestjs/common';
import { GroupFinder } from '../access/group-finder.js';
import { Group } from '../access/group.entity.js';
import { GroupRepository } from '../access/group.repository.js';
import { identifierAt, realmOf } from '../identity/identifier.js';
import { IdentityRepository } from '../identity/identity.repository.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import { PublicUrl } from '../platform/config/public-url.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { invalidField, Problem } from '../platform/errors/problem.js';
import { Choice, Text } from '../platform/input/fields.js';
import type { Caller } from '../platform/policy/caller.js';
import { User } from '../user/user.entity.js';
import { UserService } from '../user/user.service.js';
import { Accounts } from './accounts.js';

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
export class SetMembership {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly groups: GroupRepository,
    private readonly finder: GroupFinder,
    private readonly identities: IdentityRepository,
    private readonly publicUrl: PublicUrl,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  change(
    caller: Caller,
    groupId: Id,
    { operation, memberHref }: MemberChange,
  ): Promise<void> {
    return this.database.transaction(async () => {
      await this.database.lock(Group, groupId);
      const { group } = await this.finder.require(
        caller,
        'group.manage',
        groupId,
      );
      const userId = await this.idIn(memberHref, group);
      await this.database.lock(User, userId);
      const { user, holdings, target } = await this.accounts.require(
        caller,
        'user.set-privileges',
        userId,
        FIELD,
      );
      if (user.poolId !== group.poolId)
        throw invalidField(FIELD, "must name a user of the group's pool");
      const joins = operation === 'add-member';
      if (joins === holdings.groups.some(({ id }) => id === groupId)) return;
      if (joins && holdings.groups.length >= MAX_GROUPS) {
        throw new Problem(
          'limit-reached',
          `A user is in at most ${MAX_GROUPS} groups.`,
        );
      }
      await this.groups[joins ? 'join' : 'leave']({ groupId, userId });
      await this.users.change(user);
      await this.audit.record(
        caller,
        joins ? 'group-joined' : 'group-left',
        target,
        { id: groupId, name: group.name },
      );
    });
  }

  private async idIn(href: string, group: Group): Promise<Id> {
    if (!/^(mailto|tel):/i.test(href))
      return (this.publicUrl.routeOf(href) ?? href).replace(/^\/user\//, '');
    const { value } = identifierAt(href, FIELD);
    return (await this.identities.ownerOf(realmOf(group), value)) ?? '';
  }
}
