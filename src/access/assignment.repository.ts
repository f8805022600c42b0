import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { among, padded } from '../platform/database/lists.js';
import type { Source } from '../platform/policy/holdings.js';
import type { PathRule } from '../platform/policy/path-rule.js';
import { builtInPrivileges } from '../platform/policy/privileges.js';
import { Role } from './role.entity.js';

/**
 * A user's link to a group, to a role, or to a role through a group. An assignment
 * with neither a group nor a role carries the base rules of the user's app.
 */
export interface Assignment extends Source {
  userId: Id;
  rules: PathRule[];
  /** The role is lent to the user, so only the shared key holds it, not the user. */
  isBorrowed: boolean;
}

interface Row {
  userId: Id;
  groupId: Id | null;
  groupName: string;
  roleId: Id | null;
  roleName: string;
  rules: string | null;
  borrowed: number;
}

const NO_GROUP = 'NULL AS groupId, NULL AS groupName';
const ROLE = 'r.id AS roleId, r.name AS roleName, r.rules';

/**
 * Anyone may lend a role to a user, so only lent roles with a built-in privilege
 * are read. No others affect the user's `rank`.
 */
const GIVES_POWER = `EXISTS (SELECT 1 FROM access_grant g WHERE g.roleId = r.id
  AND g.privilege IN ('${Object.keys(builtInPrivileges).join("', '")}'))`;

/** One query for each kind of assignment, in the order of `hintSources`. */
const queries = [
  `SELECT m.userId, g.id AS groupId, g.name AS groupName, ${ROLE}, 0 AS borrowed
   FROM membership m JOIN user_group g ON g.id = m.groupId
   LEFT JOIN role_holder h ON h.groupId = g.id LEFT JOIN role r ON r.id = h.roleId
   WHERE m.userId`,
  `SELECT h.userId, ${NO_GROUP}, ${ROLE}, 0 AS borrowed
   FROM role_holder h JOIN role r ON r.id = h.roleId WHERE h.userId`,
  `SELECT u.id AS userId, ${NO_GROUP}, ${ROLE}, 0 AS borrowed
   FROM \`user\` u JOIN app a ON a.poolId = u.poolId
   JOIN role r ON r.id = a.defaultRoleId WHERE u.id`,
  `SELECT u.id AS userId, ${NO_GROUP}, NULL AS roleId, '' AS roleName, a.baseRules AS rules, 0 AS borrowed
    FROM \`user\` u JOIN app a ON a.id = u.appId
    WHERE a.baseRules <> '[]' AND u.id`,
  `SELECT DISTINCT s.actorId AS userId, ${NO_GROUP}, r.id AS roleId, '' AS roleName, NULL AS rules, 1 AS borrowed
   FROM share s JOIN role r ON r.id = s.roleId
    WHERE ${GIVES_POWER} AND s.actorId`,
];

/**
 * The rows that set each bit of the hint: a group membership, a role of the user's
 * own, an app's default role, an app's base rules, a lent role, and a direct grant.
 */
const hintSources = [
  'membership WHERE userId = u.id',
  'role_holder WHERE userId = u.id',
  'app WHERE poolId = u.poolId AND defaultRoleId IS NOT NULL',
  "app WHERE id = u.appId AND baseRules <> '[]'",
  'share WHERE actorId = u.id',
  'access_grant WHERE userId = u.id',
];

/**
 * SQL for a bit mask of the sources from which the user `u` may hold something. It
 * lets `HoldingsService` skip queries, and is 0 for most users.
 */
export const HOLDINGS_HINT = hintSources
  .map((rows, bit) => `COALESCE((SELECT ${2 ** bit} FROM ${rows} LIMIT 1), 0)`)
  .join(' + ');

export const ALL_HINT_BITS = 2 ** hintSources.length - 1;

@Injectable()
export class AssignmentRepository {
  constructor(
    @InjectRepository(Role) private readonly roles: Repository<Role>,
  ) {}

  /**
   * Runs one plain SQL statement, made of only the queries whose bit is set in
   * `holdingsHint`.
   */
  async of(userIds: Id[], holdingsHint: number): Promise<Assignment[]> {
    const needed = queries.filter((_, bit) => holdingsHint & (2 ** bit));
    if (userIds.length === 0 || needed.length === 0) return [];
    const ids = padded(userIds);
    const rows = await this.roles.query<Row[]>(
      `${needed.map((query) => `${query} ${among(ids)}`).join(' UNION ALL ')} ORDER BY 2, 4`,
      needed.flatMap(() => ids),
    );
    return rows.map((row) => ({
      userId: row.userId,
      group: row.groupId ? { id: row.groupId, name: row.groupName } : undefined,
      role: row.roleId ? { id: row.roleId, name: row.roleName } : undefined,
      rules: JSON.parse(row.rules ?? '[]') as PathRule[],
      isBorrowed: row.borrowed === 1,
    }));
  }
}
