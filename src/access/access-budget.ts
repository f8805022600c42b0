import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Problem } from '../platform/errors/problem.js';
import { Role } from './role.entity.js';

const MAX_GRANTS = 1000;
const MAX_TIES = 300;

type Changed = 'user' | 'group' | 'role';

/** The users and groups who hold more when one of these does. */
const owners: Record<Changed, string[]> = {
  user: ['SELECT id FROM `user` WHERE id = ?'],
  group: [
    'SELECT id FROM user_group WHERE id = ?',
    'SELECT userId FROM membership WHERE groupId = ?',
  ],
  role: [
    'SELECT COALESCE(userId, groupId) FROM role_holder WHERE roleId = ?',
    `SELECT m.userId FROM role_holder h
      JOIN membership m ON m.groupId = h.groupId WHERE h.roleId = ?`,
  ],
};

const OVERDRAWN = `
  tie (ownerId, holderId) AS (
    SELECT o.id, g.id FROM owner o JOIN user_group g ON g.id = o.id
    UNION ALL SELECT o.id, h.roleId FROM owner o JOIN role_holder h ON h.groupId = o.id
    UNION ALL SELECT o.id, h.roleId FROM owner o JOIN role_holder h ON h.userId = o.id
    UNION ALL SELECT o.id, m.groupId FROM owner o JOIN membership m ON m.userId = o.id
    UNION ALL SELECT o.id, h.roleId FROM owner o JOIN membership m ON m.userId = o.id
      JOIN role_holder h ON h.groupId = m.groupId),
  size (holderId, grants) AS (
    SELECT holderId,
      (SELECT COUNT(*) FROM access_grant WHERE roleId = d.holderId) +
      (SELECT COUNT(*) FROM access_grant WHERE groupId = d.holderId)
    FROM (SELECT DISTINCT holderId FROM tie) d GROUP BY holderId)
  SELECT 1
  FROM (SELECT ownerId, holderId, COUNT(*) AS ways FROM tie GROUP BY ownerId, holderId) t
  JOIN size s ON s.holderId = t.holderId
  GROUP BY t.ownerId
  HAVING SUM(s.grants) > ${MAX_GRANTS} OR SUM(t.ways) > ${MAX_TIES}
  LIMIT 1`;

/**
 * Every request adds up what its caller holds, and a list does so for each item.
 * The limits on one role or group multiply, so the sum has a limit of its own.
 */
@Injectable()
export class AccessBudget {
  constructor(
    @InjectRepository(Role) private readonly roles: Repository<Role>,
  ) {}

  /** Call it after a change that adds to what this one holds. It undoes the transaction. */
  async check(changed: Changed, id: Id): Promise<void> {
    const selects = owners[changed];
    const rows = await this.roles.query<unknown[]>(
      `WITH owner (id) AS (${selects.join(' UNION ')}), ${OVERDRAWN}`,
      selects.map(() => id),
    );
    if (rows.length === 0) return;
    throw new Problem(
      'limit-reached',
      `A user or group holds at most ${MAX_GRANTS} grants through at most ${MAX_TIES} roles and groups. Take some away first.`,
    );
  }
}
