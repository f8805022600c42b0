import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell comes first, since it draws no browser window around each tab. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'chrome.exe',
];

/** Runs once before the tests, so that a missing browser is one message. */
export default function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const candidates = CHROMIUM_PATH
    ? [CHROMIUM_PATH]
    : NAMES.flatMap((name) =>
        PATH.split(delimiter).map((dir) => join(dir, name)),
      );
  const found = candidates.find((candidate) => existsSync(candidate));
  if (!found) {
    throw new Error(
      CHROMIUM_PATH
        ? `CHROMIUM_PATH names ${CHROMIUM_PATH}, which does not exist.`
        : 'There is no Chromium on PATH. Install it (on Debian: apt-get install chromium), or set CHROMIUM_PATH to a Chromium or Chrome executable.',
    );
  }
  process.env.CHROMIUM_PATH = found;
}
