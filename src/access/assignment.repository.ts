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
 * One way in which a user comes by a group, a role, or a role through a group. With
 * neither, it carries the base rules of their app.
 */
export interface Assignment extends Source {
  userId: Id;
  rules: PathRule[];
  /** Lent to the user. It is the shared key that holds it, not they. */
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

/** Anyone may lend to a user, and only a built-in privilege bears on their rank. */
const GIVES_POWER = `EXISTS (SELECT 1 FROM access_grant g WHERE g.roleId = r.id
  AND g.privilege IN ('${Object.keys(builtInPrivileges).join("', '")}'))`;

/** In the order of `marks`. */
const ways = [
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

/** What shows that a way may apply: a group, a role of their own, an app's default role or base rules, a loan. */
const marks = [
  'membership WHERE userId = u.id',
  'role_holder WHERE userId = u.id',
  'app WHERE poolId = u.poolId AND defaultRoleId IS NOT NULL',
  "app WHERE id = u.appId AND baseRules <> '[]'",
  'share WHERE actorId = u.id',
  'access_grant WHERE userId = u.id',
];

/** SQL with a bit for each way in which the user `u` may hold something. For most it is 0. */
export const MAY_HOLD = marks
  .map((rows, bit) => `COALESCE((SELECT ${2 ** bit} FROM ${rows} LIMIT 1), 0)`)
  .join(' + ');

export const ANY_WAY = 2 ** marks.length - 1;

@Injectable()
export class AssignmentRepository {
  constructor(
    @InjectRepository(Role) private readonly roles: Repository<Role>,
  ) {}

  /** One statement of plain SQL, for only the ways whose bit is in `mayHold`. */
  async of(userIds: Id[], mayHold: number): Promise<Assignment[]> {
    const tried = ways.filter((_, bit) => mayHold & (2 ** bit));
    if (userIds.length === 0 || tried.length === 0) return [];
    const ids = padded(userIds);
    const rows = await this.roles.query<Row[]>(
      `${tried.map((way) => `${way} ${among(ids)}`).join(' UNION ALL ')} ORDER BY 2, 4`,
      tried.flatMap(() => ids),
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
