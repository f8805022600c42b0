import type { Database } from '../database/database.js';
import {
  Installation,
  INSTALLATION_ID as ID,
} from '../database/installation.entity.js';
import { OperatorError } from '../errors/operator-error.js';
import { proofOf, type Proofs, writeProofs } from './key-proof.js';
import { commitOnlyUnder } from './master-key.js';
import type { Sealer } from './sealer.js';

/** This many rows of the longest values still fit in one of MariaDB's packets. */
const ROWS_AT_ONCE = 200;

export type Reseal = (sealed: string, owner: string) => string;

/** A column that holds sealed values. */
export interface SealedColumn {
  table: string;
  column: string;
  /** The table's primary key, which is also the `owner` that the values are sealed for. */
  key: string;
  /** A condition in SQL, if only some rows are sealed. */
  only?: string;
  /** For a column that has its sealed values inside other text. */
  within?: (text: string, key: string, reseal: Reseal) => string;
}

export interface RotationResult {
  resealed: number;
  /** By column, the values that neither key opens. They are left as they are. */
  unreadable: Map<string, number>;
}

interface Row {
  id: string;
  text: string | null;
}

/**
 * Encrypts every sealed value under a new key, in many transactions. Meanwhile the
 * installation's row is marked, so that no other process starts or commits, and an
 * interrupted run can be repeated.
 */
export class KeyRotation {
  private readonly result: RotationResult = {
    resealed: 0,
    unreadable: new Map(),
  };

  constructor(
    private readonly database: Database,
    private readonly from: Sealer,
    private readonly to: Sealer,
  ) {}

  /** `record` runs in the last transaction. */
  async run(
    proofs: Proofs,
    columns: SealedColumn[],
    record: () => Promise<void>,
  ): Promise<RotationResult> {
    const { present, next = proofOf(this.to) } = proofs;
    await this.replaceProofs(proofs, { present, next });
    for (const column of columns) await this.resealAll(column);
    await this.database.endBulk();
    await this.database.transaction(async () => {
      await this.replaceProofs({ present, next }, { present: next });
      await record();
    });
    return this.result;
  }

  private async replaceProofs(before: Proofs, after: Proofs): Promise<void> {
    const sealedProof = writeProofs(after);
    commitOnlyUnder(sealedProof, this.database);
    const { affected } = await this.database.transaction(() =>
      this.database.manager.update(
        Installation,
        { id: ID, sealedProof: writeProofs(before) },
        { sealedProof },
      ),
    );
    if (affected !== 1)
      throw new OperatorError('Another process is rotating the master key.');
  }

  private async resealAll(sealed: SealedColumn): Promise<void> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const start: string = after;
      after = await this.database.bulkTransaction(async () => {
        const rows = await this.read(sealed, start);
        await this.write(
          sealed,
          rows.flatMap((row) => this.changeOf(sealed, row) ?? []),
        );
        return rows.at(-1)?.id;
      });
    }
  }

  // `only` is not in the WHERE clause, so that no statement scans a whole table.
  private read(
    { table, column, key, only = '1 = 1' }: SealedColumn,
    after: string,
  ): Promise<Row[]> {
    const lock = this.database.isSqlite ? '' : 'FOR UPDATE';
    return this.database.manager.query<Row[]>(
      `SELECT ${key} AS id, CASE WHEN ${only} THEN ${column} END AS text
       FROM \`${table}\` WHERE ${key} > ? ORDER BY ${key} LIMIT ${ROWS_AT_ONCE} ${lock}`,
      [after],
    );
  }

  private changeOf(
    { table, column, within }: SealedColumn,
    { id, text }: Row,
  ): Row | undefined {
    if (text === null) return undefined;
    const reseal: Reseal = (sealed, owner) =>
      this.reseal(sealed, owner, `${table}.${column}`);
    const fresh = within ? within(text, id, reseal) : reseal(text, id);
    return fresh === text ? undefined : { id, text: fresh };
  }

  private reseal(sealed: string, owner: string, columnName: string): string {
    const secret = this.from.tryOpen(sealed, owner);
    if (secret !== undefined) {
      this.result.resealed++;
      return this.to.seal(secret, owner);
    }
    if (this.to.tryOpen(sealed, owner) === undefined) {
      const { unreadable } = this.result;
      unreadable.set(columnName, (unreadable.get(columnName) ?? 0) + 1);
    }
    return sealed;
  }

  private async write(
    { table, column, key }: SealedColumn,
    rows: Row[],
  ): Promise<void> {
    if (rows.length === 0) return;
    await this.database.manager.query(
      `UPDATE \`${table}\` SET ${column} = CASE ${key} ${'WHEN ? THEN ? '.repeat(rows.length)} END
       WHERE ${key} IN (${rows.map(() => '?').join(',')})`,
      [
        ...rows.flatMap(({ id, text }) => [id, text]),
        ...rows.map(({ id }) => id),
      ],
    );
  }
}
