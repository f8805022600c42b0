import { Index, type Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../crypto/id.js';
import {
  HashColumn,
  IdKey,
  JsonColumn,
  TextColumn,
  TimeColumn,
} from '../database/columns.js';
import { invalidField } from '../errors/problem.js';
import { Text } from '../input/fields.js';
import { Time } from '../input/time-field.js';
import { MINUTE } from '../time.js';
import { type GrantMap, Grants } from './grant-map.js';
import { type PathRule, Rules } from './path-rule.js';

/** What makes a key weaker than its holder. Null sets no limit of that kind. */
export interface Limits {
  privileges: GrantMap | null;
  rules: PathRule[] | null;
  expiresAt: number | null;
}

/** The columns that users' and apps' keys share. */
export abstract class LimitedKey implements Limits {
  @IdKey() id!: Id;

  @TextColumn(200) name!: string;

  @Index({ unique: true }) @HashColumn() keyHash!: string;

  @JsonColumn({ nullable: true }) privileges!: GrantMap | null;

  @JsonColumn({ nullable: true }) rules!: PathRule[] | null;

  @Index() @TimeColumn({ nullable: true }) expiresAt!: number | null;

  /** Accurate only to the minute, so that most requests write nothing. */
  @TimeColumn({ nullable: true }) lastUsedAt!: number | null;

  @TimeColumn() createdAt!: number;
}

export class LimitFields {
  @Grants({ prompt: 'Privileges', nullable: true })
  privileges?: GrantMap | null;

  @Rules({ prompt: 'Path rules', nullable: true })
  rules?: PathRule[] | null;

  @Time({ prompt: 'Expires at', nullable: true })
  expiresAt?: string | null;
}

/** The input for a new key. The class's name is a schema name in the OpenAPI document. */
export class KeyTerms extends LimitFields {
  @Text({ prompt: 'Name', max: 200 })
  name!: string;
}

const NO_LIMITS: Limits = { privileges: null, rules: null, expiresAt: null };

/** What `fields` leaves out stays as it is in `present`. */
export function limitsIn(
  fields: LimitFields,
  present: Limits = NO_LIMITS,
): Limits {
  const { privileges = present.privileges, rules = present.rules } = fields;
  const { expiresAt = present.expiresAt } = fields;
  const end = typeof expiresAt === 'string' ? Date.parse(expiresAt) : expiresAt;
  if (end !== null && end <= Date.now()) {
    throw invalidField('expiresAt', 'must be in the future');
  }
  return { privileges, rules, expiresAt: end };
}

/** A key's limits, or null if it has none. */
export function limitsOf({
  privileges,
  rules,
  expiresAt,
}: Limits): Limits | null {
  return (privileges ?? rules ?? expiresAt)
    ? { privileges, rules, expiresAt }
    : null;
}

export function isLastUseOutdated({ lastUsedAt }: LimitedKey): boolean {
  return (lastUsedAt ?? 0) < Date.now() - MINUTE;
}

export function unexpired<Key extends LimitedKey>(
  keys: Repository<Key>,
): SelectQueryBuilder<Key> {
  return keys
    .createQueryBuilder('live')
    .where('(live.expiresAt IS NULL OR live.expiresAt > :now)', {
      now: Date.now(),
    });
}
