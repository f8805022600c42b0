import { Problem, ProblemCode } from '../../../platform/errors/problem.js';

/**
 * The core's error messages are written for programmers. These replace the ones that an app's
 * users can meet.
 */
const messages: Partial<Record<ProblemCode, string>> = {
  'not-activated':
    'This account is not active yet. Open the link that you were mailed when you signed up, or reset your password to get a new one.',
  'foreign-form':
    'This form was sent from another site, so nothing has been done.',
  'no-mail-server':
    'No mail can be sent from here. Ask the people who run this app for help.',
  'consent-denied': 'The login was cancelled.',
  'provider-not-set-up': 'That provider cannot be used here.',
  'log-in-first':
    'An account here has that e-mail address already, or was unlinked from that provider. Log in to it, then link the provider on your account page.',
  'sign-up-closed': 'This app is not open for sign-up.',
  'user-inactive': 'This account has been deactivated.',
  'login-too-old': 'To do this, log in again first.',
};

const byField = new Map([
  ['challenge', 'This login has expired. Log in again.'],
  ['ticket', 'That took too long. Try again.'],
  ['token', 'This link has been used, or has expired.'],
  ['code', 'This link has been used, or has expired.'],
  ['passkey', 'That passkey did not work here. Try again, or use another way.'],
]);

/**
 * Turns an error code from a URL into a problem. Anyone can write such a URL, so the code only
 * selects one of our own messages.
 */
export function problemForCode(code: string): Problem {
  const known = Object.keys(messages).find(
    (one): one is ProblemCode => one === code,
  );
  return new Problem(
    known ?? 'conflict',
    'That login did not work. Try again, or use another way.',
  );
}

/** The message for an error that is not shown beside a field. */
export function messageFor(problem: Problem): string {
  const { code, message, particulars } = problem;
  const [fieldError] = particulars.fields ?? [];
  if (fieldError) return byField.get(fieldError.field) ?? message;
  if (code === 'invalid-credentials')
    return 'The e-mail address, user name or password is wrong.';
  return messages[code] ?? message;
}
