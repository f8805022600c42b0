import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../../support/eventually.js';
import { useBrowser } from '../support/browser.js';

const exact = true;

/** Drives the console as a person would. Elements are found by their role and name. */
class Console {
  #pending = new Set();

  constructor(tab) {
    this.tab = tab;
    this.page = tab.page;
    this.page
      .on('request', (request) => this.#pending.add(request))
      .on('requestfinished', (request) => this.#pending.delete(request))
      .on('requestfailed', (request) => this.#pending.delete(request));
  }

  /** The current route, below `/console`. */
  get route() {
    return this.tab.route.slice('/console'.length);
  }

  get dialog() {
    return this.page.getByRole('dialog').last();
  }

  async go(route) {
    this.#pending.clear();
    await this.tab.go(`/console${route}`);
    await this.settle();
  }

  /** Waits until there is a screen, and nothing on it is still loading. */
  async settle() {
    const busy = this.page.locator(
      '[aria-label=Loading], [aria-busy=true], button[data-loading]',
    );
    const isIdle = async () =>
      (await busy.count()) === 0 && this.#pending.size === 0;
    await this.page.locator('h1').waitFor();
    // One answer may lead to the next request.
    await eventually(
      async () => (await isIdle()) && this.#untilDrawn().then(isIdle),
    );
  }

  /** React draws a new screen in the background, while the old one looks finished. */
  async #untilDrawn() {
    // On a page that draws no frame, Chromium may never call back by itself.
    await this.page.evaluate(
      'new Promise((go) => requestIdleCallback(go, { timeout: 1000 }))',
    );
    await sleep(60);
  }

  panel(name) {
    const has = this.page.getByRole('heading', { name, exact, level: 2 });
    return this.page.locator('section', { has });
  }

  row(hasText) {
    return this.page.locator('tbody tr', { hasText });
  }

  field(label, scope = this.page) {
    const name = new RegExp(`^${label}( \\*)?$`);
    return scope.getByLabel(name).and(this.page.locator('input, textarea'));
  }

  /** Waits until a field can be used. A dialog moves the focus just after it appears. */
  async #ready(label, scope) {
    const field = this.field(label, scope);
    await field.waitFor();
    await this.page.evaluate(
      'new Promise((go) => requestAnimationFrame(() => setTimeout(go, 20)))',
    );
    return field;
  }

  async fill(values, scope) {
    for (const [label, text] of Object.entries(values))
      await (await this.#ready(label, scope)).fill(text);
  }

  /** Chooses from a list. A picker is first given `typed` to search for. */
  async choose(label, name, { typed, scope } = {}) {
    const field = await this.#ready(label, scope);
    await field.click();
    if (typed) await field.fill(typed);
    await this.page.getByRole('option', { name }).click();
  }

  async toggle(label) {
    await this.page.getByRole('switch', { name: label }).press('Space');
  }

  press(name, scope = this.page) {
    return scope.getByRole('button', { name, exact }).click();
  }

  async follow(name) {
    await this.page.getByRole('link', { name, exact }).first().click();
    await this.settle();
  }

  async openTab(name) {
    await this.page.getByRole('tab', { name, exact }).click();
    await this.page.getByRole('tabpanel', { name, exact }).waitFor();
    await this.settle();
  }

  async more(name, scope = this.page) {
    await scope
      .getByRole('button', { name: /^More actions/ })
      .first()
      .click();
    await this.page.getByRole('menuitem', { name, exact }).click();
  }

  /** Fills in the open dialog and sends it. */
  async send(values = {}) {
    await this.fill(values, this.dialog);
    await this.dialog.locator('[type=submit]').click();
  }

  /** Fills in and sends the open dialog, and waits for it to close. */
  async finish(values) {
    await this.send(values);
    await this.closed();
  }

  confirm(name) {
    return this.finish({ 'To confirm, type .*': name });
  }

  async closed() {
    await this.dialog.waitFor({ state: 'detached' });
    await this.settle();
  }

  /** Fills in a panel's form and saves it. */
  async save(title, values = {}) {
    const panel = this.panel(title);
    await this.fill(values, panel);
    await this.press('Save', panel);
    await panel.getByText('Discard').waitFor({ state: 'detached' });
  }

  /** Reads the secret that is shown, and closes its dialog. */
  async takeSecret() {
    const dialog = this.page.getByRole('dialog', {
      name: /new key|Your recovery codes/,
    });
    const text = await dialog.locator('pre').textContent();
    await this.press('Done', dialog);
    return text;
  }

  async logIn({ identifier, password }) {
    await this.page.locator('[name=identifier]').fill(identifier);
    await this.page.locator('[name=password]').fill(password);
    await this.press('Log in');
  }

  /** Logging out reloads the page, so this waits for the load before `settle()` queries the page. */
  async logOut() {
    await this.press('Your account');
    await this.tab.press(this.page.getByRole('menuitem', { name: 'Log out' }));
    await this.settle();
  }

  /**
   * Simulates a return from another window after a minute, which makes the console fetch
   * everything in view again.
   */
  async returnToWindow() {
    await this.page.clock.setSystemTime(
      await this.page.evaluate('Date.now() + 60000'),
    );
    const asked = this.page.waitForRequest(() => true);
    await this.page.evaluate("dispatchEvent(new Event('visibilitychange'))");
    await (await asked).response();
    await eventually(() => this.#pending.size === 0);
    await sleep(100);
  }

  sees(text, scope = this.page) {
    return scope.getByText(text).filter({ visible: true }).first().waitFor();
  }

  reaches(name) {
    return this.page.getByRole('heading', { name, exact, level: 1 }).waitFor();
  }

  /** Waits until the rows' first links are these. */
  lists(names) {
    return becomes(() => this.tab.texts('tbody td:first-child a'), names);
  }

  /** The focus moves just after a screen is drawn. */
  focuses(name) {
    const focused =
      'document.activeElement.ariaLabel ?? (document.activeElement.id || document.activeElement.textContent)';
    return becomes(() => this.page.evaluate(focused), name);
  }
}

/** Waits until `read()` gives `expected`. If it never does, the failure shows the actual value. */
async function becomes(read, expected) {
  await eventually(async () => String(await read()) === String(expected)).catch(
    () => {},
  );
  expect(await read()).toEqual(expected);
}

/** As `useBrowser()`, and any error in the browser's console fails the test too. */
export function useConsole() {
  const { open, logIn, violations } = useBrowser();
  const settings = {
    javaScriptEnabled: true,
    reducedMotion: 'reduce',
    locale: 'en-GB',
  };

  function acceptViolations(pattern) {
    const rest = violations.filter((one) => !pattern.test(one));
    expect(rest.length).toBeLessThan(violations.length);
    violations.splice(0, Infinity, ...rest);
  }

  function watched(tab) {
    tab.page.on('pageerror', ({ message }) =>
      violations.push(`error: ${message}`),
    );
    tab.page.on('console', (message) => {
      // Chromium logs each 4xx itself. The response already counts as a violation, unless the test
      // calls `expectStatus()`.
      const isEcho = /^Failed to load resource: .* status of 4\d\d/.test(
        message.text(),
      );
      if (message.type() === 'error' && !isEcho)
        violations.push(`console: ${message.text()}`);
    });
    return new Console(tab);
  }

  return {
    open: async (server, options) =>
      watched(await open(server, { ...settings, ...options })),
    logIn: async (server, login, options) =>
      watched(await logIn(server, login, { ...settings, ...options })),
    /** Accepts the responses with this status, which the test has just caused on purpose. */
    expectStatus: (status) =>
      acceptViolations(new RegExp(`^response: ${status} `)),
    /** Accepts the messages that a broken connection makes the browser log. */
    expectLogged: acceptViolations,
  };
}
