import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Each change, and the test of whether an app, called `@`, is open in that respect. */
const closings = {
  'allowSignUp = 0': '@.allowSignUp = 1',
  "activation = 'mailed'": "@.allowSignUp = 1 AND @.activation = 'returned'",
  'allowAnonymous = 0': '@.allowAnonymous = 1',
  'trustAddresses = 0': '@.trustAddresses = 1',
};

/** A pool's own apps, or its oldest one if it has only third parties. */
const IS_OWNER = `(owner.thirdParty = 0 OR NOT EXISTS (SELECT 1 FROM app other
  WHERE other.poolId = owner.poolId AND (other.thirdParty = 0 OR other.id < owner.id)))`;

/** Closes what a third party has open and the own apps of its pool have not. */
export class LimitThirdParties1798157200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [change, test] of Object.entries(closings)) {
      const isOpen = (app: string): string => test.replaceAll('@', app);
      // MySQL cannot update a table that the same statement's subquery reads.
      const guests = await runner.manager.query<{ id: string }[]>(
        `SELECT id FROM app guest WHERE guest.thirdParty = 1 AND ${isOpen('guest')}
         AND NOT EXISTS (SELECT 1 FROM app owner
           WHERE owner.poolId = guest.poolId AND ${isOpen('owner')} AND ${IS_OWNER})`,
      );
      for (const { id } of guests) {
        await runner.query(
          `UPDATE app SET ${change}, version = version + 1 WHERE id = ?`,
          [id],
        );
      }
    }
  }

  /** What has been closed stays closed. */
  down(): Promise<void> {
    return Promise.resolve();
  }
}
