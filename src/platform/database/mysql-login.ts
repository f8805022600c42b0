import ipaddr from 'ipaddr.js';
import { codeOf, reasonOf } from '../errors/operator-error.js';
import { Outage } from './sql-errors.js';

const PRIVATE_RANGES = [
  'loopback',
  'private',
  'uniqueLocal',
  'linkLocal',
  // 100.64.0.0/10, which VPNs and container networks use.
  'carrierGradeNat',
];

/**
 * Without TLS, MySQL 8 wants the password encrypted with a key that it sends.
 * Whoever can alter the traffic can send a key of their own and read the password,
 * so that is acceptable only on a network that the operator controls.
 */
export function isPrivateAddress(address: string): boolean {
  return PRIVATE_RANGES.includes(ipaddr.process(address).range());
}

export function isLoopback(host: string): boolean {
  return ipaddr.isValid(host) && ipaddr.process(host).range() === 'loopback';
}

/** The driver replaces the code of every TLS error, but keeps the rest. */
export function isForAnotherName(error: Error): boolean {
  return codeOf(error) === 'HANDSHAKE_SSL_ERROR' && 'cert' in error;
}

/** Adds to a failure to connect which option of the URL would mend it. */
export function withAdvice(error: Error, usesTls: boolean): Error {
  const advice = adviceOn(error, usesTls);
  return advice ? new Outage(advice) : error;
}

function adviceOn(error: Error, usesTls: boolean): string | undefined {
  const reason = reasonOf(error).replace(/[.:]$/, '');
  if (reason.includes('allowPublicKeyRetrieval'))
    return "Without TLS, MySQL's login would reveal the password to anyone who can alter the traffic. Add ssl=true or ssl-ca=FILE to the URL or, if you trust the network, allowPublicKeyRetrieval=true.";
  if (isForAnotherName(error))
    return `${reason}. Use a host that the certificate names, or set ssl-mode=VERIFY_CA and ssl-ca=FILE in the URL.`;
  switch (codeOf(error)) {
    case 'HANDSHAKE_SSL_ERROR':
      return `TLS failed: ${reason}. If the certificate is from an authority of your own, add ssl-ca=FILE to the URL. ssl-mode=REQUIRED encrypts without checking it.`;
    case 'HANDSHAKE_NO_SSL_SUPPORT':
      return 'The server offers no TLS. Turn it on there, or take the ssl options out of the URL.';
    case 'ER_SECURE_TRANSPORT_REQUIRED':
      return 'The server requires TLS. Add ssl=true, ssl-ca=FILE or ssl-mode=REQUIRED to the URL.';
    case 'ER_ACCESS_DENIED_ERROR':
      return `${reason}. Check the user and the percent-encoded password. ${
        usesTls
          ? 'An account that requires a certificate needs ssl-cert and ssl-key in the URL.'
          : 'An account that requires TLS needs ssl=true, ssl-ca=FILE or ssl-mode=REQUIRED in the URL.'
      }`;
    default:
      return undefined;
  }
}
