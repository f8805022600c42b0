// The workloads for which Hallpass and a12n-server get the same requests and must give the same
// answers.
import assert from 'node:assert/strict';
import { PAGE } from './plan.js';

export const bearer = (token) => ({ authorization: `Bearer ${token}` });

/** Each caller reads their own record. */
export function userReads(callers) {
  return {
    marker: '"identity-collection"',
    requests: callers.map((caller) => ({
      path: caller.href,
      headers: bearer(caller.token),
      check(body) {
        checkUser(body, caller);
        assert.ok(body._links['identity-collection']);
      },
    })),
  };
}

/** Spreads `pages`, each `{ path, users }`, over the callers. */
export function listReads(callers, pages) {
  return {
    marker: '"_embedded"',
    requests: callers.map(({ token }, index) => {
      // A stride, so that even a short run has early pages and late ones.
      const { path, users } = pages[(index * 37) % pages.length];
      return {
        path,
        headers: bearer(token),
        check({ _embedded: { item } }) {
          assert.equal(item.length, PAGE);
          item.forEach((body, position) => checkUser(body, users[position]));
        },
      };
    }),
  };
}

function checkUser({ _links }, { href, email }) {
  assert.equal(_links.self.href, href);
  assert.equal(_links.me[0].href, `mailto:${email}`);
}
