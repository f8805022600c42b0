import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Problem } from '../platform/errors/problem.js';
import { Role } from './role.entity.js';

const MAX_GRANTS = 1000;
const MAX_ASSIGNMENTS = 300;

type Changed = 'user' | 'group' | 'role';

/**
 * SQL for the users and groups whose holdings grow when a user, group or role gains
 * something.
 */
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

const OVER_LIMIT = `
  assignment (ownerId, holderId) AS (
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
    FROM (SELECT DISTINCT holderId FROM assignment) d GROUP BY holderId)
  SELECT 1
  FROM (SELECT ownerId, holderId, COUNT(*) AS routes FROM assignment GROUP BY ownerId, holderId) t
  JOIN size s ON s.holderId = t.holderId
  GROUP BY t.ownerId
  HAVING SUM(s.grants) > ${MAX_GRANTS} OR SUM(t.routes) > ${MAX_ASSIGNMENTS}
  LIMIT 1`;

/**
 * Limits the total that one user or group holds. Every request adds up its caller's
 * grants, and a list does so for each item. The limits on single roles and groups
 * multiply, so the sum needs a limit of its own.
 */
@Injectable()
export class AccessBudget {
  constructor(
    @InjectRepository(Role) private readonly roles: Repository<Role>,
  ) {}

  /**
   * Call this after a change that adds to what the user, group or role holds. Over
   * the limit it throws, which rolls the transaction back.
   */
  async check(changed: Changed, id: Id): Promise<void> {
    const selects = owners[changed];
    const rows = await this.roles.query<unknown[]>(
      `WITH owner (id) AS (${selects.join(' UNION ')}), ${OVER_LIMIT}`,
      selects.map(() => id),
    );
    if (rows.length === 0) return;
    throw new Problem(
      'limit-reached',
      `A user or group holds at most ${MAX_GRANTS} grants through at most ${MAX_ASSIGNMENTS} roles and groups. Take some away first.`,
    );
  }
}
