import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import { cookieOptions } from '../../../auth/login-cookie.js';
import { Sealer } from '../../../platform/crypto/sealer.js';
import { MINUTE, SECOND, hasPassed } from '../../../platform/time.js';
import { AccountOwner } from './account-owner.js';

const NAME = 'hallpass_codes';
const LIFETIME = MINUTE;

/**
 * Carries new recovery codes across one redirect. If the response to the form showed them, a
 * reload would send the form again and replace them. The next page cannot read them from the
 * database, which keeps only their hashes.
 */
@Injectable()
export class CodesCookie {
  constructor(private readonly sealer: Sealer) {}

  put(owner: AccountOwner, codes: string[]): void {
    const text = [Date.now() + LIFETIME, ...codes].join('\n');
    write(
      owner,
      this.sealer.seal(text, sealContextOf(owner)),
      LIFETIME / SECOND,
    );
  }

  take(owner: AccountOwner): string[] {
    const sealed = parse(owner.hosted.reply.request.headers.cookie ?? '')[NAME];
    if (!sealed) return [];
    write(owner, '', 0);
    try {
      const [end, ...codes] = this.sealer
        .open(sealed, sealContextOf(owner))
        .split('\n');
      return hasPassed(Number(end)) ? [] : codes;
    } catch {
      // The cookie was sealed for another session.
      return [];
    }
  }
}

function sealContextOf({ sessionId }: AccountOwner): string {
  return `${NAME} ${sessionId}`;
}

function write(owner: AccountOwner, value: string, maxAge: number): void {
  const { reply, publicUrl } = owner.hosted;
  const path = owner.href('security');
  reply.header(
    'set-cookie',
    serialize(NAME, value, { ...cookieOptions(publicUrl), path, maxAge }),
  );
}
