import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumns, dropColumns, replaceIndex } from './alter-table.js';
import {
  createTable,
  flag,
  id,
  int,
  key,
  reference,
  text,
  time,
  varchar,
} from './create-table.js';

const OFF = 'boolean NOT NULL DEFAULT 0';

const newColumns = {
  app: {
    apiScopes: 'text',
    claims: 'text',
    allowDeviceFlow: OFF,
    requirePar: OFF,
    requireDpop: OFF,
    jwks: 'text',
    jwksUri: 'varchar(1000)',
    backchannelLogoutUri: 'varchar(1000)',
  },
  session: {
    apiScopes: 'text',
    clientId: 'varchar(400)',
    clientName: 'varchar(500)',
  },
  app_permission: {
    apiScopes: 'text',
    clientId: "varchar(400) NOT NULL DEFAULT ''",
    clientName: 'varchar(500)',
  },
};

const BY_APP = ['userId', 'appId'];
const BY_CLIENT = [...BY_APP, 'clientId'];

export class ResourceServers1798200000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'audience_reservation', {
      columns: { audience: key(varchar(500)), tenantPath: text },
    });
    await createTable(runner, 'resource_server', {
      columns: {
        id: key(id),
        version: int,
        createdAt: time,
        modifiedAt: time,
        tenantId: reference('tenant'),
        poolId: reference('pool'),
        appId: reference('app'),
        name: varchar(200),
        identifier: varchar(500),
        audience: varchar(500),
        scopes: text,
        allowSelfRegistered: flag,
        accessTokenSeconds: int,
      },
      indexes: [
        ['tenantId', 'id'],
        ['poolId'],
        ['appId'],
        ['allowSelfRegistered'],
      ],
      unique: [['audience']],
    });
    for (const [table, columns] of Object.entries(newColumns))
      await addColumns(runner, table, columns);
    await replaceIndex(runner, 'app_permission', BY_APP, BY_CLIENT);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DELETE FROM session WHERE clientId IS NOT NULL');
    await runner.query("DELETE FROM app_permission WHERE clientId <> ''");
    await replaceIndex(runner, 'app_permission', BY_CLIENT, BY_APP);
    for (const [table, columns] of Object.entries(newColumns))
      await dropColumns(runner, table, columns);
    await runner.query('DROP TABLE resource_server');
    await runner.query('DROP TABLE audience_reservation');
  }
}
