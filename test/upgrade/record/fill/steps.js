export const bearer = (token) => ({ authorization: `Bearer ${token}` });

/**
 * Collects the requests that are sent once the database is recorded: first to the
 * release, and after each upgrade to the current code. `run/replay.js` sends them.
 * Each must succeed, unless it names the status of its `refusal`.
 */
export function makeSteps(adminKey) {
  const steps = {
    reads: [],
    uses: [],
    /** A request that changes nothing. Its whole answer must stay. */
    read(path, headers = bearer(adminKey)) {
      const request = { method: 'GET', path, headers };
      steps.reads.push({ name: `GET ${path}`, request });
    },
    use(name, { refusal, ...request }) {
      const method = (request.body ?? request.form) ? 'POST' : 'GET';
      steps.uses.push({ name, refusal, request: { method, ...request } });
    },
    post: (name, path, body, more) => steps.use(name, { path, body, ...more }),
    logIn: (name, body, more) => steps.post(name, '/session', body, more),
    /** The answer says whose key or token it is, and what it may do. */
    present: (name, token, more) =>
      steps.use(name, {
        path: '/session/current',
        headers: bearer(token),
        ...more,
      }),
  };
  return steps;
}
