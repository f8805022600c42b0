// Loaded into a command before its own code. Kills it just before the first statement or rename that matches DIE_AT.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { BetterSqlite3QueryRunner } from 'typeorm/driver/better-sqlite3/BetterSqlite3QueryRunner.js';
import { MysqlQueryRunner } from 'typeorm/driver/mysql/MysqlQueryRunner.js';

const fatal = new RegExp(process.env.DIE_AT);

function watch(object, method) {
  const original = object[method];
  object[method] = function (first, second, ...rest) {
    if (fatal.test(`${method} ${first} ${second}`))
      process.kill(process.pid, 'SIGKILL');
    return original.call(this, first, second, ...rest);
  };
}

watch(BetterSqlite3QueryRunner.prototype, 'query');
watch(MysqlQueryRunner.prototype, 'query');
watch(fs, 'renameSync');
syncBuiltinESMExports();
