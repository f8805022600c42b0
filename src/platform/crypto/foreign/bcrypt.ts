import { hash } from 'node:crypto';
import bcrypt from 'bcrypt';
import {
  bytesOf,
  digestFault,
  MALFORMED,
  pastCap,
  type Scheme,
} from './foreign-hash.js';

const FORM = /^\$2[aby]\$(\d\d)\$[./A-Za-z0-9]{53}$/;
const MAX_COST = 15;

export function bcryptFault(text: string, cap = MAX_COST): string | null {
  const cost = Number(FORM.exec(text)?.[1]);
  return cost >= 4
    ? pastCap("bcrypt's cost", cost, Math.max(cap, MAX_COST))
    : MALFORMED;
}

export const bcryptScheme: Scheme = {
  faultIn: (known) =>
    bcryptFault(known.hash) ?? (known.digest ? digestFault(known) : null),

  matches(password, known) {
    const whole = Buffer.concat([
      bytesOf(known.salt),
      password,
      bytesOf(known.pepper),
    ]);
    const input = known.digest ? hash(known.digest, whole, 'hex') : whole;
    // `$2a`, `$2b` and `$2y` name one algorithm, but the library refuses `$2y`.
    return bcrypt.compare(input, known.hash.replace(/^\$2[ay]/, '$2b'));
  },
};
