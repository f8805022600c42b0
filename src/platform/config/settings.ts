import { isIP } from 'node:net';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import ipaddr from 'ipaddr.js';
import { OperatorError } from '../errors/operator-error.js';
import { type AddressRange, parseRanges } from '../outbound/address-rule.js';
import type { ProviderUrls } from '../social/provider.js';
import {
  type FacebookUrls,
  facebookUrls,
} from '../social/providers/facebook.js';
import {
  eachProvider,
  type ProviderName,
  providers,
} from '../social/providers/index.js';
import {
  type DatabaseSecurity,
  databaseSecurityIn,
} from './database-security.js';
import { readEnvFile } from './env-file.js';
import { Environment } from './environment.js';

const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

const logFormats = ['json', 'text'] as const;

/** The server's settings, checked. docs/configuration.md explains each. */
export class Settings {
  readonly host: string;
  readonly port: number;
  readonly publicUrl?: URL;
  readonly dataDir: string;
  readonly databaseUrl?: URL;
  readonly databaseSecurity?: DatabaseSecurity;
  readonly masterKey?: Buffer;
  readonly firstAdmin?: { email: string; password: string };
  readonly bcryptCost: number;
  readonly hashQueue: number;
  readonly searchMilliseconds: number;
  readonly workers: number;
  readonly rateLimit: number;
  readonly appRateLimit: number;
  readonly smtpUrl?: URL;
  readonly mailFrom?: string;
  readonly trustProxy: string[];
  readonly outboundAllow: AddressRange[];
  readonly logLevel: (typeof logLevels)[number];
  readonly logFormat: (typeof logFormats)[number];
  readonly metricsToken?: string;
  readonly providerUrls: Record<ProviderName, ProviderUrls>;
  readonly facebookUrls: FacebookUrls;
  readonly providerSeconds: number;
  readonly importMaxBytes: number;
  readonly sweepSeconds: number;

  /** Days to keep each kind of row. 0 means for ever. */
  readonly keepDays: { audit: number; pending: number; anonymous: number };

  constructor(env: Environment) {
    this.host =
      env.parsed(
        'HOST',
        'an IP address or a host name, with no port',
        parseHost,
      ) ?? '127.0.0.1';
    this.port = env.integer('PORT', 0, 65535) ?? 3000;
    this.publicUrl = env.url('PUBLIC_URL', 'https://id.example.com', isSite);
    this.dataDir = resolve(expandHome(env.text('DATA_DIR') ?? 'data'));
    this.databaseUrl = env.url(
      'DATABASE_URL',
      'mysql://user:password@host:3306/database (percent-encode the password)',
      isMysql,
    );
    const options = this.databaseUrl?.searchParams;
    this.databaseSecurity = env.attempt(
      () => options && databaseSecurityIn(options),
    );
    this.masterKey = env.parsed('MASTER_KEY', '32 bytes in base64', parseKey);
    this.firstAdmin = env.attempt(() => firstAdminIn(env));
    this.bcryptCost = env.integer('BCRYPT_COST', 4, 31) ?? 12;
    this.hashQueue = env.integer('HASH_QUEUE', 0, 100_000) ?? 64;
    this.searchMilliseconds =
      env.integer('SEARCH_TIMEOUT_MS', 1, 600_000) ?? 5000;
    this.workers = env.integer('WORKERS', 1, 256) ?? 1;
    this.rateLimit = env.integer('RATE_LIMIT', 0, 1_000_000) ?? 120;
    this.appRateLimit =
      env.integer('APP_RATE_LIMIT', 0, 100_000_000) ?? this.rateLimit * 50;
    this.smtpUrl = env.url('SMTP_URL', 'smtps://user:password@host', isSmtp);
    this.mailFrom = env.parsed('MAIL_FROM', 'an e-mail address', (text) =>
      /^.+@.+$/.test(text) ? text : undefined,
    );
    this.trustProxy =
      env.parsed(
        'TRUST_PROXY',
        'the addresses or ranges of your proxies, such as 127.0.0.1,10.0.0.0/8',
        parseProxies,
      ) ?? [];
    this.outboundAllow =
      env.parsed(
        'OUTBOUND_ALLOW',
        'IP addresses or CIDR ranges, such as 127.0.0.1,10.0.0.0/8',
        parseRanges,
      ) ?? [];
    this.logLevel = env.choice('LOG_LEVEL', logLevels) ?? 'info';
    this.logFormat =
      env.choice('LOG_FORMAT', logFormats) ??
      (process.stdout.isTTY ? 'text' : 'json');
    this.metricsToken = env.parsed(
      'METRICS_TOKEN',
      '24 or more letters, digits or signs, with no spaces',
      parseToken,
    );
    this.providerUrls = eachProvider((name) => providers[name].urls(env));
    this.facebookUrls = facebookUrls(env);
    this.providerSeconds = env.integer('PROVIDER_TIMEOUT_SECONDS', 1, 50) ?? 8;
    this.importMaxBytes =
      (env.integer('IMPORT_MAX_MIB', 1, 100_000) ?? 512) * 1024 * 1024;
    this.sweepSeconds = env.integer('SWEEP_SECONDS', 1, 86_400) ?? 600;
    this.keepDays = {
      audit: env.integer('AUDIT_RETENTION_DAYS', 0, 36_500) ?? 365,
      pending: env.integer('PENDING_USER_DAYS', 0, 36_500) ?? 7,
      anonymous: env.integer('ANONYMOUS_IDLE_DAYS', 0, 36_500) ?? 90,
    };
    env.check();
  }
}

/** Reads the environment, and `.env` for whatever the environment leaves out. */
export function loadSettings(): Settings {
  const { variables, faults } = readEnvFile('.env');
  const defaults = new Environment({});
  new Settings(defaults);
  for (const written of Object.keys(variables)) {
    const name = written.toUpperCase().replace(/[.-]/g, '_');
    if (name !== written && defaults.namesRead.has(name))
      faults.push(`In .env, write ${written} as ${name}.`);
  }
  return new Settings(
    new Environment({ ...variables, ...process.env }, faults),
  );
}

export function parseKey(text: string): Buffer | undefined {
  const isKey = /^[\w+/-]{43}=?$/.test(text);
  return isKey ? Buffer.from(text, 'base64') : undefined;
}

function parseToken(text: string): string | undefined {
  return /^[!-~]{24,}$/.test(text) ? text : undefined;
}

function parseHost(text: string): string | undefined {
  const host = text.replace(/^\[(.*)\]$/, '$1');
  return isIP(host) !== 0 || /^[\w.-]+$/.test(host) ? host : undefined;
}

// Expands a leading `~`, since no shell does that for a path in `.env`.
function expandHome(path: string): string {
  return path.replace(/^~(?=$|[/\\])/, () => homedir());
}

function isSite(url: URL): boolean {
  return (
    ['http:', 'https:'].includes(url.protocol) &&
    /^(\/[\w.~-]+)*\/?$/.test(url.pathname) &&
    url.href === url.origin + url.pathname
  );
}

function isMysql(url: URL): boolean {
  return (
    ['mysql:', 'mariadb:'].includes(url.protocol) &&
    /^\/[^/]+$/.test(url.pathname) &&
    url.hash === ''
  );
}

function isSmtp(url: URL): boolean {
  return ['smtp:', 'smtps:'].includes(url.protocol);
}

function parseProxies(text: string): string[] | undefined {
  const entries = text.split(',').map((entry) => entry.trim());
  const isProxy = (entry: string): boolean =>
    entry === 'loopback' ||
    (isIP(entry.replace(/\/\d+$/, '')) !== 0 &&
      !entry.endsWith('/0') &&
      (ipaddr.isValid(entry) || ipaddr.isValidCIDR(entry)));
  return entries.every(isProxy) ? entries : undefined;
}

function firstAdminIn(env: Environment): Settings['firstAdmin'] {
  const email = env.text('ADMIN_EMAIL');
  const password = env.raw('ADMIN_PASSWORD');
  if (email && password) return { email, password };
  if (!email && !password) return undefined;
  throw new OperatorError('Set ADMIN_EMAIL and ADMIN_PASSWORD, or neither.');
}
