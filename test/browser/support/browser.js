import { chromium } from 'playwright-core';
import { logInToPages } from '../../support/page-client.js';
import { Tab } from './tab.js';

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/**
 * Starts Chromium for one test file. Each tab has its own cookies, and runs no scripts unless
 * asked to. A request to another site, a failed asset, a dialog or a breach of the content
 * security policy fails the test.
 */
export function useBrowser() {
  const violations = [];
  let browser;
  beforeAll(async () => {
    const executablePath = process.env.CHROMIUM_PATH;
    browser = await chromium.launch({ executablePath, args });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(violations.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  /** `otherSites` are the URLs of further servers that the test has started. */
  async function open({ url }, { otherSites = [], ...options } = {}) {
    const page = await browser.newPage({
      javaScriptEnabled: false,
      viewport: { width: 1280, height: 720 },
      ...options,
    });
    page.setDefaultTimeout(20_000);
    await watch(page, [url, ...otherSites], violations);
    return new Tab(page, url);
  }

  /** A blank tab that holds a login cookie, by default the admin's. */
  async function logIn(server, login, options) {
    const tab = await open(server, options);
    const [name, value] = (await logInToPages(server, login)).cookie.split('=');
    await tab.page.context().addCookies([{ name, value, url: server.url }]);
    return tab;
  }
  return { open, logIn, violations };
}

async function watch(page, bases, violations) {
  const isForeign = ({ href }) =>
    !bases.some((base) => href.startsWith(`${base}/`));
  await page.route(isForeign, (route) => {
    violations.push(`request: ${route.request().url()}`);
    return route.abort();
  });
  page.on('response', (response) => {
    const isAsset = response.request().resourceType() !== 'document';
    // Redirects are not routed.
    if (isForeign(new URL(response.url())) || (isAsset && !response.ok())) {
      violations.push(`response: ${response.status()} ${response.url()}`);
    }
  });
  page.on('dialog', (dialog) => {
    violations.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  page.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) {
      violations.push(`policy: ${message.text()}`);
    }
  });
}
