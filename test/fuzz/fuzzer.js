import fc from 'fast-check';
import { snapshot } from '../support/snapshot.js';
import { faultsFor, spoil } from './faults.js';
import { describedFields, watchedFields } from './fields.js';
import { leaksIn, secretsOf } from './leaks.js';
import { messageOf } from './message.js';

/** A hosted page answers a visitor who is not logged in with a redirect. */
function succeeded({ status, headers: { location = '' } }) {
  return (
    status < 400 && !/[?&](error=|done=(account|login-too-old))/.test(location)
  );
}

/** Sends one good request to a route, and then many that differ from it in one thing. */
export class Trial {
  /** How many of the spoilt requests the route took, and how many it refused itself. */
  counts = { taken: 0, refused: 0 };

  constructor(stage, api, keys) {
    Object.assign(this, { stage, api, keys });
  }

  /** Notes the database as it is, to put it back after whatever may have changed it. */
  async settle() {
    this.restore = await snapshot(this.stage.server.storage);
    this.secrets = [
      ...this.stage.foreignKeys,
      ...(await secretsOf(this.stage.server)),
    ];
  }

  async run(request, search) {
    if (typeof request !== 'function') return this.vary(request, search);
    const { restore, secrets } = this;
    try {
      const made = await request();
      await this.settle();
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
        const answer = await this.send(spoil(request, fault));
        if (answer.headers['watched-route'] !== route) return;
        this.counts[succeeded(answer) ? 'taken' : 'refused']++;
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
    const { printed } = this.stage.server;
    const logStart = printed.stdout.length;
    const answer = await this.stage.send(message);
    const answers = [answer, ...(await this.readBack(message, answer))];
    const isRead = message.method === 'GET' && !answer.headers.location;
    const wasInvalid = [400, 404, 415, 422].includes(answer.status);
    const secrets = [...this.secrets];
    if (!isRead && !wasInvalid) {
      // The request may have stored secrets of its own.
      if (answer.status < 400)
        secrets.push(...(await secretsOf(this.stage.server)));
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

  /** An odd value that was stored must not break what shows it. */
  async readBack({ method, path, headers }, { status, headers: { location } }) {
    if (!method.startsWith('P') || status >= 400) return [];
    const { origin, pathname } = new URL(location ?? path, this.stage.origin);
    if (origin !== this.stage.origin || (method === 'POST' && !location))
      return [];
    return [await this.stage.send({ method: 'GET', path: pathname, headers })];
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
