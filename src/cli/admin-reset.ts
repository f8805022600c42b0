import { isIP } from 'node:net';
import { text } from 'node:stream/consumers';
import { ResetAdmin } from '../flows/operations/reset-admin.js';
import { randomText } from '../platform/crypto/secrets.js';
import { OperatorError } from '../platform/errors/operator-error.js';
import { withCore } from './with-core.js';

export interface ResetOptions {
  passwordStdin?: boolean;
  from?: string;
}

export async function adminReset(
  identifier: string | undefined,
  { passwordStdin, from }: ResetOptions,
): Promise<void> {
  if (from !== undefined && !isIP(from))
    throw new OperatorError('--from must be an IP address, with no port.');
  const given = passwordStdin
    ? (await text(process.stdin)).replace(/\r?\n$/, '')
    : null;
  const password = given ?? randomText(30);
  const { identities } = await withCore((core) =>
    core.get(ResetAdmin).reset(password, identifier, from),
  );
  const names = identities.map(({ value }) => value).join(' or ');
  process.stdout.write(
    `Log in as ${names}\n${given === null ? `Password: ${password}\n` : ''}`,
  );
}
