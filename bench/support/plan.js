export const USERS = 10_000;
export const CALLERS = 1000;
export const CONNECTIONS = 32;
export const PAGE = 100;

/** Hallpass's default. Seeding fails if that changes. */
export const BCRYPT_COST = 12;

/**
 * In the order they run: sign-ups add users, so they come last. Each is compared
 * with the peer's rate at the work that `like` names, or else at the work of the same name.
 */
export const WORKS = [
  {
    name: 'user',
    title: 'User read, with links',
    peer: 'a12n-server',
  },
  {
    name: 'list',
    title: '100 users embedded',
    peer: 'a12n-server',
  },
  {
    name: 'session-key',
    title: 'Session check, by key',
    peer: 'better-auth',
  },
  {
    name: 'session-jwt',
    title: 'Session check, by JWT',
    peer: 'better-auth',
    like: 'session-key',
  },
  {
    name: 'login',
    title: 'Password login',
    peer: 'bcrypt',
  },
  {
    name: 'sign-up-key',
    title: 'Anonymous sign-up, with a key',
    peer: 'better-auth',
  },
  {
    name: 'sign-up-jwt',
    title: 'Anonymous sign-up, with a JWT pair',
    peer: 'better-auth',
    like: 'sign-up-key',
  },
];

/** The names of what a contender has to do for these rows of the table. */
export function worksOf(contender, works) {
  if (contender === 'hallpass') return works.map(({ name }) => name);
  const shared = works.filter(({ peer }) => peer === contender);
  return [...new Set(shared.map(({ name, like }) => like ?? name))];
}

/** `CALLERS` of `users`, evenly spaced. Each `offset` gives other ones. */
export function callersAmong(users, offset = 0) {
  return users.filter((_, index) => index % (USERS / CALLERS) === offset);
}
