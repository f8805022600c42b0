import { codeOf } from '../errors/operator-error.js';

const hasCode =
  (...codes: string[]) =>
  (error: unknown): boolean =>
    codes.includes(codeOf(error));

/** For where MySQL and MariaDB number their errors differently, so the driver's names mislead. */
const hasNumber =
  (...numbers: unknown[]) =>
  (error: unknown): boolean =>
    error instanceof Error && 'errno' in error && numbers.includes(error.errno);

export const isDuplicate = hasCode(
  'ER_DUP_ENTRY',
  'SQLITE_CONSTRAINT_UNIQUE',
  'SQLITE_CONSTRAINT_PRIMARYKEY',
);

/** A row's parent was deleted, or gained a child, while the request ran. */
export const isBrokenReference = hasCode(
  'ER_NO_REFERENCED_ROW_2',
  'ER_ROW_IS_REFERENCED_2',
  'SQLITE_CONSTRAINT_FOREIGNKEY',
);

export const isDeadlock = hasCode('ER_LOCK_DEADLOCK');

/** MariaDB's number for a statement that ran out of time, and MySQL's two. */
export const isTimeUp = hasNumber(1969, 3024, 1028);

const OUTAGE = 'HALLPASS_OUTAGE';

/** Thrown when the database cannot be used and the driver has raised no error of its own. */
export class Outage extends Error {
  /** TypeORM wraps what a query throws, and keeps the code but not the class. */
  readonly code = OUTAGE;
}

/** The MySQL driver marks whatever ends a connection, and not all of it has a code. */
const isConnectionLost = (error: unknown): boolean =>
  error instanceof Error && 'fatal' in error && error.fatal === true;

const isRefusedByServer = hasCode(
  'ER_CON_COUNT_ERROR',
  'ER_TOO_MANY_USER_CONNECTIONS',
  'ER_USER_LIMIT_REACHED',
  'ER_SERVER_SHUTDOWN',
  'ER_QUERY_INTERRUPTED',
);

/** MariaDB's number for a killed connection, and MySQL's for one that idled too long. */
const isDisconnectedByServer = hasNumber(1927, 4031);

const isLockFailure = hasCode(
  'ER_LOCK_DEADLOCK',
  'ER_LOCK_WAIT_TIMEOUT',
  'SQLITE_BUSY',
);

/** A disk that is full or failing, or a server that has been made read-only. */
const isStorageRefusal = hasCode(
  'ENOSPC',
  'EDQUOT',
  'EFBIG',
  'ER_DISK_FULL',
  'ER_RECORD_FILE_FULL',
  'ER_ERROR_ON_WRITE',
  'ER_ERROR_DURING_COMMIT',
  'ER_OPTION_PREVENTS_STATEMENT',
  'SQLITE_FULL',
);

export function cannotWrite(error: unknown): boolean {
  return isStorageRefusal(error) || codeOf(error).startsWith('SQLITE_IOERR');
}

/** The request may well succeed if it is sent again later. */
export function isOutage(error: unknown): boolean {
  return (
    codeOf(error) === OUTAGE ||
    [
      isConnectionLost,
      isRefusedByServer,
      isDisconnectedByServer,
      isLockFailure,
      cannotWrite,
    ].some((applies) => applies(error))
  );
}
