/**
 * The success messages. A URL carries only a message's name, so that a link cannot put its own
 * text on the page.
 */
const outcomes = {
  saved: 'Your changes have been saved.',
  added: 'It has been added.',
  'added-and-mailed':
    'The address has been added. To verify it, open the link that is on its way there.',
  mailed: 'A link is on its way. Open it to verify the address.',
  primary: 'Your primary address has been changed.',
  removed: 'It has been removed.',
  password: 'Your new password is set. Your other sessions have ended.',
  totp: 'The authenticator app has been added.',
  passkey: 'The passkey has been added.',
  codes: 'Your old recovery codes no longer work.',
  linked: 'The account has been linked. You can now log in with it.',
  unlinked: 'The account has been unlinked.',
  ended: 'The session has ended.',
  withdrawn: 'The app has lost its access, and you are logged out of it.',
  lent: 'The role has been lent.',
  revoked: 'The share has ended.',
};

export type Outcome = keyof typeof outcomes;

export function confirmationOf(name: string): string | undefined {
  return Object.entries(outcomes).find(([one]) => one === name)?.[1];
}
