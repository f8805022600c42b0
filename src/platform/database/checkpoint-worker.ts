// A thread that copies SQLite's log into its database, each time that it is asked.
import { parentPort, workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';

const connection = new Sqlite(String(workerData), { fileMustExist: true });
connection.pragma('synchronous = NORMAL');

parentPort?.on('message', (order: 'copy' | 'stop') => {
  if (order === 'copy') {
    // The answer is true unless another process is running a checkpoint.
    parentPort?.postMessage(
      connection.pragma('wal_checkpoint(PASSIVE)', { simple: true }) === 0,
    );
  } else {
    connection.close();
    parentPort?.close();
  }
});
