import { fileURLToPath } from 'node:url';

const SHOTS = new URL('../../../screenshots/', import.meta.url);

/** Drives and reads a page as a person would. */
export class Tab {
  constructor(page, base) {
    this.page = page;
    this.base = base;
  }

  /** Where the tab is, below the server's URL. */
  get route() {
    return this.page.url().slice(this.base.length);
  }

  go(route) {
    return this.page.goto(this.base + route);
  }

  async follow(...names) {
    for (const name of names) {
      await this.press(this.link(name));
    }
  }

  link(name) {
    return this.page.getByRole('link', { name, exact: true }).last();
  }

  logOut() {
    return this.press(this.page.locator('header button'));
  }

  /** Fills in and sends a form, by its template's name. `default` names a page's only form. */
  async submit(name, values = {}) {
    const folded = this.page.locator(`#${name}:not([open]) summary`);
    if (await folded.count()) await folded.click();
    for (const [field, value] of Object.entries(values)) {
      const control = this.field(name, field);
      if (typeof value === 'boolean') await control.setChecked(value);
      else if (value.choose) await control.selectOption(value.choose);
      else await control.fill(value);
    }
    const scope = name === 'default' ? 'main' : `#${name}`;
    await this.press(this.page.locator(`${scope} button`));
  }

  field(form, name) {
    return this.page.locator(`[id="${form}-${name}"]`);
  }

  /** Clicks, and waits for the page that this leads to. */
  async press(locator) {
    await Promise.all([this.page.waitForEvent('load'), locator.click()]);
  }

  async texts(selector) {
    const all = await this.page.locator(selector).allTextContents();
    return all.map((text) => text.replace(/\s+/g, ' ').trim());
  }

  async heading() {
    return (await this.texts('h1')).join();
  }

  /** The confirmation or the error, if there is one. */
  async message() {
    return (await this.texts('[role=status], [role=alert]')).join();
  }

  /** The resource's data, by label. */
  async data() {
    const labels = await this.texts('section > dl > dt');
    const values = await this.texts('section > dl > dd');
    return Object.fromEntries(labels.map((one, at) => [one, values[at]]));
  }

  items() {
    return this.texts('tbody th a');
  }

  screenshot(name) {
    const path = fileURLToPath(new URL(`${name}.png`, SHOTS));
    return this.page.screenshot({ path, fullPage: true });
  }
}
