import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import { cookieOptions } from '../../../auth/login-cookie.js';
import { Sealer } from '../../../platform/crypto/sealer.js';
import { MINUTE, SECOND, hasPassed } from '../../../platform/time.js';
import { AccountOwner } from './account-owner.js';

const NAME = 'hallpass_codes';
const LIFE = MINUTE;

/**
 * Carries new recovery codes across one redirect. Shown in the answer to the form,
 * they would be replaced by a reload, and the database keeps only their hashes.
 */
@Injectable()
export class CodesCookie {
  constructor(private readonly sealer: Sealer) {}

  put(me: AccountOwner, codes: string[]): void {
    const text = [Date.now() + LIFE, ...codes].join('\n');
    write(me, this.sealer.seal(text, ownerOf(me)), LIFE / SECOND);
  }

  take(me: AccountOwner): string[] {
    const sealed = parse(me.hosted.reply.request.headers.cookie ?? '')[NAME];
    if (!sealed) return [];
    write(me, '', 0);
    try {
      const [end, ...codes] = this.sealer.open(sealed, ownerOf(me)).split('\n');
      return hasPassed(Number(end)) ? [] : codes;
    } catch {
      // It was sealed for another login.
      return [];
    }
  }
}

function ownerOf({ sessionId }: AccountOwner): string {
  return `${NAME} ${sessionId}`;
}

function write(me: AccountOwner, value: string, maxAge: number): void {
  const { reply, publicUrl } = me.hosted;
  const path = me.href('security');
  reply.header(
    'set-cookie',
    serialize(NAME, value, { ...cookieOptions(publicUrl), path, maxAge }),
  );
}
