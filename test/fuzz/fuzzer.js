import fc from 'fast-check';
import { snapshot } from '../support/snapshot.js';
import { faultsFor, applyFault } from './faults.js';
import { describedFields, watchedFields } from './fields.js';
import { leaksIn, secretsOf } from './leaks.js';
import { messageOf } from './message.js';

/** A hosted page answers a browser that is not logged in with a redirect. */
function succeeded({ status, headers: { location = '' } }) {
  return (
    status < 400 && !/[?&](error=|done=(account|login-too-old))/.test(location)
  );
}

/** Sends one good request to a route, and then many that differ from it in one thing. */
export class Fuzzer {
  /** How many of the faulty requests reached the route and were accepted, or refused. */
  counts = { accepted: 0, refused: 0 };

  constructor(harness, api, keys) {
    Object.assign(this, { harness, api, keys });
  }

  /** Takes a snapshot of the database, to restore after each change, and lists its secrets. */
  async saveState() {
    this.restore = await snapshot(this.harness.server.storage);
    this.secrets = [
      ...this.harness.foreignKeys,
      ...(await secretsOf(this.harness.server)),
    ];
  }

  async run(request, search) {
    if (typeof request !== 'function') return this.vary(request, search);
    const { restore, secrets } = this;
    try {
      const made = await request();
      await this.saveState();
      await this.vary(made, search);
    } finally {
      Object.assign(this, { restore, secrets });
      await restore();
    }
  }

  async vary(request, search) {
    const route = `${request.method} ${request.path}`;
    const good = messageOf(request);
    good.headers['watch-inputs'] = 'yes';
    const first = await this.send(good);
    if (
      succeeded(first) === Boolean(request.isRefused) ||
      first.headers['watched-route'] !== route
    ) {
      throw new Error(
        `It needs an example that works, in test/fuzz/examples/. ${good.path} got ${summaryOf(first)}`,
      );
    }
    const fields =
      describedFields(this.api, request) ?? watchedFields(first, request);
    const property = fc.asyncProperty(
      faultsFor(request, fields),
      async (fault) => {
        const answer = await this.send(applyFault(request, fault));
        if (answer.headers['watched-route'] !== route) return;
        this.counts[succeeded(answer) ? 'accepted' : 'refused']++;
      },
    );
    // With one fault in a request, there is little to shrink.
    await fc.assert(property, {
      ...search,
      endOnFailure: true,
      includeErrorInReport: true,
    });
  }

  async send(message) {
    const { printed } = this.harness.server;
    const logStart = printed.stdout.length;
    const answer = await this.harness.send(message);
    const answers = [answer, ...(await this.readBack(message, answer))];
    const isRead = message.method === 'GET' && !answer.headers.location;
    const wasInvalid = [400, 404, 415, 422].includes(answer.status);
    const secrets = [...this.secrets];
    if (!isRead && !wasInvalid) {
      // The request may have stored secrets of its own.
      if (answer.status < 400)
        secrets.push(...(await secretsOf(this.harness.server)));
      await this.restore();
    }
    const faults = answers.flatMap((one) =>
      this.faultsIn(message, one, secrets),
    );
    if (faults.length === 0) return answer;
    const errors =
      printed.stdout.slice(logStart).match(/.*"level":50.*/g) ?? [];
    throw new Error(
      `${faults.join('. ')}.\n${message.path} got ${answers.map(summaryOf).join('\nthen ')}\n${errors.join('\n')}`,
    );
  }

  /** Fetches what a write has stored, since an odd value must not break later reads. */
  async readBack({ method, path, headers }, { status, headers: { location } }) {
    if (!method.startsWith('P') || status >= 400) return [];
    const { origin, pathname } = new URL(location ?? path, this.harness.origin);
    if (origin !== this.harness.origin || (method === 'POST' && !location))
      return [];
    return [
      await this.harness.send({ method: 'GET', path: pathname, headers }),
    ];
  }

  faultsIn({ path }, answer, secrets) {
    const { status, headers, text } = answer;
    const isPage = headers['content-type']?.startsWith('text/html');
    // A refused form comes back on its page, which may show the keys of an app.
    const keys = status >= 400 && !isPage ? this.keys : [];
    const asksForHashes = /\/export\?.*hashes=/.test(path) && status === 200;
    const leaks = leaksIn(answer, asksForHashes ? keys : [...keys, ...secrets]);
    return [
      ...(status >= 500 ? ['The server failed'] : []),
      ...(status >= 400 && !isPage && text && !isJson(text)
        ? ['The refusal is not JSON']
        : []),
      ...leaks.map((leak) => `The answer shows ${leak}`),
    ];
  }
}

function isJson(text) {
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

function summaryOf({ status, headers: { location }, text }) {
  const said = text.match(/(?<=class="(alert|fault)"[^>]*>)[^<]+/g)?.join(' ');
  return `${status} ${location ?? said ?? text.slice(0, 300)}`;
}
