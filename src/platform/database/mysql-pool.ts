import { connect, Socket } from 'node:net';
import mysql from 'mysql2';
import { SECOND } from '../time.js';
import { Heartbeat } from './heartbeat.js';
import {
  isForAnotherName,
  isLoopback,
  isPrivateAddress,
  withAdvice,
} from './mysql-login.js';
import { Outage } from './sql-errors.js';

const SILENCE_SECONDS = 5;
const CONNECTION_WAIT_SECONDS = 10;
const LOCK_WAIT_SECONDS = 20;

// Whatever the server's defaults: too long a value is an error, a backslash
// escapes as the driver expects, and a statement sees all that is committed.
const SESSION = [
  "SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION'",
  'SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED',
  // By default, MySQL tries every order of a search's 20 filters, which takes
  // minutes.
  'SET SESSION optimizer_search_depth = 4',
  // MariaDB would make a table to remember each subquery's answers, which never repeat.
  "/*M! SET SESSION optimizer_switch = 'subquery_cache=off' */ /*!80000 DO 0 */",
  // For a locked table, the default is a day or more.
  `SET SESSION lock_wait_timeout = ${LOCK_WAIT_SECONDS}, innodb_lock_wait_timeout = ${LOCK_WAIT_SECONDS}`,
];

type ConnectionCallback = (
  error: Error | null,
  connection?: mysql.PoolConnection,
) => void;

/** What the driver passes to `stream`: the options of the one connection that it is opening. */
interface NewConnection {
  config: mysql.ConnectionOptions;
}

/**
 * The part of the driver's pool that TypeORM needs, with a time limit on every
 * wait. The limit is on the server's silence and not on a statement, since a
 * migration or the deletion of a large tenant may rightly take an hour. This also
 * saves a timer for each query.
 */
export class MysqlPool {
  private readonly pool: mysql.Pool;
  private readonly heartbeat: Heartbeat;
  private readonly clock: NodeJS.Timeout;
  private readonly sockets = new Set<Socket>();
  /**
   * The callbacks that wait for a connection, oldest first, each with the second at
   * which it asked.
   */
  private readonly waiting = new Map<ConnectionCallback, number>();
  /** Counted, not read from a clock: a stall of this process is not the server's fault. */
  private seconds = 0;
  private outage?: Outage;
  /** The name or address that the server's certificate must be for. */
  private certifiedAs?: string;

  constructor(private readonly options: mysql.PoolOptions) {
    this.certifiedAs = options.host;
    const own = {
      ...options,
      stream: (opening: NewConnection): Socket => this.openSocket(opening),
    };
    this.pool = mysql
      .createPool({
        ...own,
        // During an outage, the driver would go on connecting for requests that
        // have already been refused.
        stream: (opening: NewConnection): Socket =>
          this.outage
            ? new Socket().destroy(this.outage)
            : this.openSocket(opening),
      })
      .on('connection', setUpSession);
    this.heartbeat = new Heartbeat(own, () => {
      this.outage = undefined;
    });
    this.clock = setInterval(() => {
      this.tick();
    }, SECOND).unref();
  }

  getConnection(callback: ConnectionCallback): void {
    if (this.outage) {
      callback(this.outage);
      return;
    }
    this.waiting.set(callback, this.seconds);
    this.pool.getConnection((error, connection) => {
      if (!this.waiting.delete(callback)) {
        if (!error) connection.release();
      } else if (error) this.refuse(callback, error);
      else callback(null, connection);
    });
  }

  /** Ending cannot fail, since a lost connection counts as closed. */
  end(done: () => void): void {
    this.pool.end(() => {
      clearInterval(this.clock);
      this.heartbeat.stop();
      // A silent server would never close its side.
      for (const socket of this.sockets) socket.unref();
      done();
    });
  }

  private refuse(callback: ConnectionCallback, error: Error): void {
    // A certificate for localhost is good for a loopback address too.
    if (isForAnotherName(error) && isLoopback(this.certifiedAs ?? '')) {
      this.certifiedAs = 'localhost';
      this.getConnection((again, connection) => {
        const fitsNeither = again && this.certifiedAs !== 'localhost';
        callback(fitsNeither ? withAdvice(error, true) : again, connection);
      });
      return;
    }
    if (isForAnotherName(error)) this.certifiedAs = this.options.host;
    callback(withAdvice(error, Boolean(this.options.ssl)));
  }

  private openSocket({ config }: NewConnection): Socket {
    const socket = connect({
      host: this.options.host,
      port: this.options.port ?? 3306,
      noDelay: true,
      // Keep-alive detects a single connection that a firewall has dropped.
      keepAlive: true,
      keepAliveInitialDelay: 10 * SECOND,
    });
    // The driver tells TLS no IP address to check the certificate against. Node
    // then reads this property, which it sets itself only for a host name.
    Object.assign(socket, { _host: this.certifiedAs });
    // The address decides, and not the name, which may resolve differently each time.
    socket.once('connect', () => {
      const { remoteAddress } = socket;
      config.allowPublicKeyRetrieval =
        this.options.allowPublicKeyRetrieval ??
        (remoteAddress !== undefined && isPrivateAddress(remoteAddress));
    });
    this.sockets.add(socket);
    return socket.once('close', () => this.sockets.delete(socket));
  }

  private tick(): void {
    this.seconds++;
    if (this.heartbeat.beat() >= SILENCE_SECONDS) this.destroySockets();
    for (const [callback, since] of this.waiting) {
      if (!this.outage && this.seconds - since <= CONNECTION_WAIT_SECONDS)
        break;
      this.waiting.delete(callback);
      callback(
        this.outage ??
          new Outage(
            `No connection to the database came free in ${CONNECTION_WAIT_SECONDS} seconds.`,
          ),
      );
    }
  }

  /** Fails every statement under way. The server rolls their transactions back. */
  private destroySockets(): void {
    this.outage = new Outage(
      `The database has not answered for ${SILENCE_SECONDS} seconds.`,
    );
    for (const socket of this.sockets) socket.destroy(this.outage);
  }
}

function setUpSession(connection: mysql.PoolConnection): void {
  for (const statement of SESSION) {
    connection.query(statement, (error) => {
      if (error) connection.destroy();
    });
  }
}
