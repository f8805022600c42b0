import axe from 'axe-core';

const DESKTOP = { width: 1280, height: 720 };
const PHONE = { width: 360, height: 700 };

/**
 * Runs axe-core on the tab's page, light on a desktop and dark on a phone, and saves a
 * screenshot of each. The tab must run scripts.
 */
export async function audit(tab, name) {
  const { page } = tab;
  await page.evaluate(axe.source);
  for (const [colorScheme, viewport] of [
    ['dark', PHONE],
    ['light', DESKTOP],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    const { violations } = await page.evaluate('axe.run({ preload: false })');
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    const width = await page.evaluate('document.documentElement.scrollWidth');
    expect([name, colorScheme, found, width]).toEqual([
      name,
      colorScheme,
      [],
      viewport.width,
    ]);
    await tab.screenshot(`hosted-${name}-${colorScheme}`);
  }
}
