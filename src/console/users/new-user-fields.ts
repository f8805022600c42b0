/** What the console asks for when it creates a user. */
export const NEW_USER_FIELDS = [
  'nickname',
  'email',
  'emailVerified',
  'username',
  'password',
];
