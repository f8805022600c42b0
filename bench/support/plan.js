export const USERS = 10_000;
export const CALLERS = 1000;
export const CONNECTIONS = 32;
export const PAGE = 100;

/** Hallpass's default. Seeding fails if that changes. */
export const BCRYPT_COST = 12;

/**
 * The workloads in the order they run. Sign-ups add users, so they come last. Each is compared
 * with the peer's rate at the workload that `peerWorkload` names, or else at the one of the same name.
 */
export const WORKLOADS = [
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
    peerWorkload: 'session-key',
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
    peerWorkload: 'sign-up-key',
  },
];

/** The names of the workloads that a contender must run for these rows of the table. */
export function workloadsOf(contender, workloads) {
  if (contender === 'hallpass') return workloads.map(({ name }) => name);
  const shared = workloads.filter(({ peer }) => peer === contender);
  return [
    ...new Set(shared.map(({ name, peerWorkload }) => peerWorkload ?? name)),
  ];
}

/** Picks `CALLERS` of `users`, evenly spaced. Each `offset` picks different ones. */
export function callersAmong(users, offset = 0) {
  return users.filter((_, index) => index % (USERS / CALLERS) === offset);
}
