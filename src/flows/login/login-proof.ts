import type { Id } from '../../platform/crypto/id.js';
import type { ProviderName } from '../../platform/social/providers/index.js';
import type { SessionOptions } from '../../session/new-session.js';
import type { User } from '../../user/user.entity.js';
import type { SecondFactor } from '../factors/check-factor.js';

/** What every login method tells `CompleteLogin`. */
interface BaseProof extends Omit<SessionOptions, 'method' | 'secondFactor'> {
  /** The transaction has locked or created this user. */
  user: User;
  /** The login activates the user, so their stored status does not stop it. */
  activatesUser?: boolean;
  /** Runs once the user's status has been accepted. A refused login skips it, so a token that it spends stays unspent. */
  onAccepted?: () => Promise<void>;
}

interface PasswordProof extends BaseProof {
  method: 'password';
  /** Identifies the stored password that matched. */
  stamp: Id;
  /** A TOTP or recovery code that came with the password. */
  code?: string;
}

/** The answer to a challenge, whose first factor was `firstMethod`. */
interface SecondFactorProof extends BaseProof {
  method: 'second-factor';
  firstMethod: string;
  secondFactor: SecondFactor;
  /** Set if the user has added their first factor with this answer. */
  recoveryCodes?: string[];
}

interface OtherProof extends BaseProof {
  method:
    | ProviderName
    | 'activation'
    | 'passkey'
    | 'api-key'
    | 'access-token'
    | 'one-time-token'
    | 'set-up';
}

/** A login method's finding that a credential is genuine, and whose it is. */
export type LoginProof = PasswordProof | SecondFactorProof | OtherProof;

/** Any method that is not listed is one factor, so a new one is safe by default. */
const SKIP_SECOND_FACTOR = new Set<LoginProof['method']>([
  'second-factor',
  // A passkey is two factors: the device, and the PIN or fingerprint that unlocks it.
  'passkey',
  // These are issued by someone who has logged in, and are used without a person at hand.
  'api-key',
  'access-token',
  'one-time-token',
  // The first admin has had no chance to add a factor.
  'set-up',
]);

export function skipsSecondFactor({ method }: LoginProof): boolean {
  return SKIP_SECOND_FACTOR.has(method);
}
