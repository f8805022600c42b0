import { Column } from 'typeorm';
import { type Id, newId } from '../crypto/id.js';
import { Problem } from '../errors/problem.js';
import { actorOf, type Caller } from '../policy/caller.js';
import { IdColumn, IdKey, TimeColumn } from './columns.js';

/** A row that people edit. Its version lets an edit detect another one. */
export abstract class Versioned {
  @IdKey() id!: Id;
  @Column('int') version!: number;
  @TimeColumn() createdAt!: number;
  @TimeColumn() modifiedAt!: number;
}

/**
 * The users or apps that made a row and last changed it. Null means Hallpass
 * itself, or an unauthenticated caller.
 */
export interface Authors {
  createdBy: Id | null;
  modifiedBy: Id | null;
}

export abstract class Authored extends Versioned implements Authors {
  @IdColumn({ nullable: true })
  createdBy!: Id | null;

  @IdColumn({ nullable: true })
  modifiedBy!: Id | null;
}

export function authoredBy(caller: Caller): Authors {
  return { createdBy: actorOf(caller), modifiedBy: actorOf(caller) };
}

/** The versions that an edit may replace. Left out, it replaces any. */
export type Expected = number[] | undefined;

export function firstVersion(id: Id = newId()): Versioned {
  const now = Date.now();
  return { id, version: 1, createdAt: now, modifiedAt: now };
}

/** The stamp for a change to a row that this transaction has locked. */
export function nextVersion(
  row: Pick<Versioned, 'version'>,
): Pick<Versioned, 'version' | 'modifiedAt'> {
  return { version: row.version + 1, modifiedAt: Date.now() };
}

export function checkVersion(
  row: Pick<Versioned, 'version'>,
  expected: Expected,
): void {
  if (!expected || expected.includes(row.version)) return;
  throw new Problem(
    'stale-version',
    'Someone changed this since you read it. Read it again and repeat your change.',
  );
}
