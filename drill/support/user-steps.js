// The steps that the load takes for one user. A step sends one request, and `changes` is the change
// of state that it should cause.
import { ok } from '../../test/support/client.js';
import { newEmail, PASSWORD } from '../../test/support/make.js';

const SECOND_PASSWORD = 'nine copper kettles';
const NO_USER = { exists: false };

const NEW_USER = {
  exists: true,
  nickname: 'New',
  status: 'active',
  password: PASSWORD,
  isGranted: false,
  isLoggedIn: false,
};

const create = {
  changes: NEW_USER,
  send: ({ admin }, { app, email, attributes }) =>
    admin.post('/user', {
      ...{ app, email, attributes },
      nickname: NEW_USER.nickname,
      password: PASSWORD,
    }),
  keep: ({ headers }) => ({ id: headers.location.split('/').at(-1) }),
};

const signUp = {
  changes: { ...NEW_USER, status: 'pending' },
  send: ({ anyone }, { app, email }) =>
    anyone.post('/sign-up', {
      ...{ app, email },
      nickname: NEW_USER.nickname,
      password: PASSWORD,
    }),
  keep: ({ body }) => ({ id: body.id, code: body.activationCode }),
};

const activate = {
  changes: { status: 'active' },
  send: ({ anyone }, { id, code }) =>
    anyone.post('/activate', { user: id, code }),
};

const rename = {
  changes: { nickname: 'Renamed' },
  send: ({ admin }, { id }) => admin.put(`/user/${id}`, rename.changes),
};

const grant = {
  changes: { isGranted: true },
  send: ({ admin }, { id }) =>
    admin.put(`/user/${id}/privileges`, { '*': ['moor'] }),
};

const changePassword = {
  changes: { password: SECOND_PASSWORD },
  send: ({ admin }, { id }) =>
    admin.put(`/user/${id}/password`, { newPassword: SECOND_PASSWORD }),
};

const logIn = {
  changes: { isLoggedIn: true },
  send: (node, person) => tryPassword(node, person, person.state.password),
  keep: ({ body }) => ({ session: body }),
};

const logOut = {
  changes: { isLoggedIn: false },
  send: (node, { session }) =>
    node.as(session.accessToken).delete(`/session/${session.id}`),
};

const remove = {
  changes: NO_USER,
  send: ({ admin }, { id }) => admin.delete(`/user/${id}`),
};

export function newPerson(app, attributes) {
  return { app, attributes, email: newEmail(), state: NO_USER };
}

export function planSteps(random) {
  const maybe = (share, ...steps) => (random.chance(share) ? steps : []);
  return [
    ...(random.chance(0.6) ? [create] : [signUp, activate]),
    ...maybe(0.5, rename),
    ...maybe(0.3, grant),
    ...maybe(0.3, changePassword),
    ...maybe(0.5, logIn, ...maybe(0.5, logOut)),
    ...maybe(0.2, remove),
  ];
}

export function stateAfter({ changes }, { state }) {
  return changes === NO_USER ? NO_USER : { ...state, ...changes };
}

/** The person's state, as the API tells it. */
export async function observe(node, person) {
  const { app, email, session } = person;
  const query = new URLSearchParams({ app, email, embed: 'item' });
  const { _embedded } = await ok(node.admin.get(`/user?${query}`));
  const [user] = _embedded?.item ?? [];
  if (!user) return NO_USER;
  const grants = await node.admin.get(`/user/${user.id}/privileges`);
  const current =
    session && (await node.as(session.accessToken).get('/session/current'));
  return {
    exists: true,
    nickname: user.nickname,
    status: user.status,
    password: await workingPassword(node, person),
    isGranted: grants.text.includes('"moor"'),
    isLoggedIn: current?.status === 200,
  };
}

async function workingPassword(node, person) {
  for (const password of [PASSWORD, SECOND_PASSWORD]) {
    const { status, body } = await tryPassword(node, person, password);
    if (status === 201 || body.code === 'not-activated') return password;
  }
  return null;
}

function tryPassword({ anyone }, { app, email }, password) {
  return anyone.post('/session', { app, identifier: email, password });
}
