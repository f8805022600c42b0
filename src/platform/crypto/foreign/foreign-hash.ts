/** Another system's password hash, with all that it takes to check a password against it. */
export interface ForeignHash {
  scheme: string;
  /** In base64, except for bcrypt and Argon2, whose own text says everything. */
  hash: string;
  /** In base64, like `pepper`, `signerKey` and `separator`. */
  salt?: string;
  /**
   * Appended to the password. Where a scheme has no salt of its own, `salt` is put
   * before the password.
   */
  pepper?: string;
  digest?: string;
  iterations?: number;
  /** scrypt's N, r and p. */
  cost?: number;
  blockSize?: number;
  parallelism?: number;
  signerKey?: string;
  separator?: string;
  /** How the password became bytes, if not as UTF-8. */
  encoding?: 'latin1' | 'utf16le';
}

export interface Scheme {
  /** Why a hash cannot be taken, in words that follow "the hash". Null if it can. */
  faultIn(known: ForeignHash): string | null;
  matches(password: Buffer, known: ForeignHash): Promise<boolean>;
}

export const MALFORMED = 'is cut short or malformed';

const DIGESTS = ['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512'];

export function bytesOf(base64 = ''): Buffer {
  return Buffer.from(base64, 'base64');
}

export function digestFault({ digest = '' }: ForeignHash): string | null {
  return DIGESTS.includes(digest)
    ? null
    : `uses a digest other than ${DIGESTS.join(', ')}`;
}

/** Many passwords would fit a shorter key, and an empty one fits them all. */
export function keyFault({ hash }: ForeignHash): string | null {
  const { length } = bytesOf(hash);
  return length >= 16 && length <= 128 ? null : MALFORMED;
}

/**
 * Refuses a cost above its cap, since anyone can make the server compute a hash by
 * trying to log in.
 */
export function pastCap(
  what: string,
  value: number,
  cap: number,
): string | null {
  if (!Number.isInteger(value) || value < 1) return MALFORMED;
  return value > cap
    ? `costs too much: ${what} is ${value}, and the cap is ${cap}`
    : null;
}
