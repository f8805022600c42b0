import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import type { SslOptions } from 'mysql2';
import { OperatorError, reasonOf } from '../errors/operator-error.js';

/** What the options of `DATABASE_URL` ask for. Their names are those of MySQL's own clients. */
export interface DatabaseSecurity {
  ssl?: SslOptions;
  /** If it is not set, the server's address decides. */
  allowPublicKeyRetrieval?: boolean;
}

const FILES = ['ssl-ca', 'ssl-cert', 'ssl-key'];
const OPTIONS = ['ssl', 'ssl-mode', ...FILES, 'allowPublicKeyRetrieval'];
const MODES = ['DISABLED', 'REQUIRED', 'VERIFY_CA', 'VERIFY_IDENTITY'] as const;

export function databaseSecurityIn(options: URLSearchParams): DatabaseSecurity {
  const names = [...options.keys()];
  if (names.some((name) => !OPTIONS.includes(name)))
    refuse(`takes only the options ${OPTIONS.join(', ')}`);
  if (new Set(names).size < names.length) refuse('must give each option once');
  return {
    ssl: sslIn(options),
    allowPublicKeyRetrieval: flagIn(options, 'allowPublicKeyRetrieval'),
  };
}

function sslIn(options: URLSearchParams): SslOptions | undefined {
  const hasFiles = FILES.some((name) => options.has(name));
  const mode = modeIn(options) ?? (hasFiles ? 'VERIFY_IDENTITY' : 'DISABLED');
  if (mode === 'DISABLED')
    return hasFiles ? refuse('turns TLS off, yet names a file') : undefined;
  const [ca, cert, key] = FILES.map((name) => fileIn(options, name));
  // Anyone can get a certificate from a public authority, for some name.
  if (mode === 'VERIFY_CA' && ca === undefined)
    refuse('needs ssl-ca with ssl-mode=VERIFY_CA');
  if (mode === 'REQUIRED' && ca !== undefined)
    refuse('needs ssl-mode=VERIFY_CA or VERIFY_IDENTITY to use ssl-ca');
  if ((cert === undefined) !== (key === undefined))
    refuse('needs ssl-cert and ssl-key, or neither');
  if (ca !== undefined) usable('ssl-ca', () => new X509Certificate(ca));
  if (cert !== undefined)
    usable('ssl-cert and ssl-key', () => createSecureContext({ cert, key }));
  return {
    ca,
    cert,
    key,
    rejectUnauthorized: mode !== 'REQUIRED',
    verifyIdentity: mode === 'VERIFY_IDENTITY',
  };
}

function modeIn(options: URLSearchParams): (typeof MODES)[number] | undefined {
  const isOn = flagIn(options, 'ssl');
  const written = options.get('ssl-mode')?.toUpperCase();
  if (isOn !== undefined) {
    if (written !== undefined) refuse('takes ssl or ssl-mode, but not both');
    return isOn ? 'VERIFY_IDENTITY' : 'DISABLED';
  }
  if (written === undefined) return undefined;
  return (
    MODES.find((mode) => mode === written) ??
    refuse(`must have an ssl-mode of ${MODES.join(', ')}`)
  );
}

function flagIn(options: URLSearchParams, name: string): boolean | undefined {
  const text = options.get(name);
  if (text === null) return undefined;
  if (text !== 'true' && text !== 'false')
    refuse(`must have ${name}=true or ${name}=false`);
  return text === 'true';
}

function fileIn(options: URLSearchParams, name: string): string | undefined {
  const path = options.get(name);
  return path === null
    ? undefined
    : usable(name, () => readFileSync(path, 'utf8'));
}

function usable<Value>(option: string, use: () => Value): Value {
  try {
    const value = use();
    if (value === '') throw new Error('it is empty');
    return value;
  } catch (error) {
    return refuse(`needs a readable PEM file as ${option}: ${reasonOf(error)}`);
  }
}

function refuse(fault: string): never {
  throw new OperatorError(`DATABASE_URL ${fault}.`);
}
