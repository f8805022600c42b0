import { readFileSync } from 'node:fs';
import { builtFile } from './built-file.js';

const manifest = builtFile('../package.json');

export const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as {
  version: string;
};
