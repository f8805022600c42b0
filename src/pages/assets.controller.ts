import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { Get, Param } from '@nestjs/common';
import { Operation } from '../api/hal/description/operation.js';
import { HalController } from '../api/hal/http/hal-controller.js';
import { RawResponse } from '../api/hal/http/hal.interceptor.js';
import { Public } from '../auth/admission.js';
import { builtFile } from '../platform/config/built-file.js';
import { notFound } from '../platform/errors/problem.js';
import { STYLES } from './layout.js';

const HOSTED = [
  'hosted.css',
  'hosted-forms.css',
  'hosted-account.css',
  'hosted-consent.js',
  'hosted-passkey.js',
];

/** Every file that is served. A request's text never becomes a path. */
const files = new Map([
  ...[...STYLES, ...HOSTED, 'icon.svg', 'docs.css', 'docs.js'].map(
    (name) => [name, builtFile(`pages/assets/${name}`)] as const,
  ),
  ...['swagger-ui.css', 'swagger-ui-bundle.js'].map(
    (name) =>
      [name, new URL(import.meta.resolve(`swagger-ui-dist/${name}`))] as const,
  ),
]);

const types: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
};

@HalController('assets')
export class AssetsController {
  @Get(':name')
  @Public()
  @Operation('server', 'Get a style sheet, script or image of the pages', {
    mediaTypes: ['text/css', 'text/javascript', 'image/svg+xml'],
  })
  async read(@Param('name') name: string): Promise<RawResponse> {
    const file = files.get(name);
    const type = types[extname(name)];
    if (!file || !type) throw notFound('file');
    return new RawResponse(type, await readFile(file), {
      'cache-control': 'public, max-age=3600',
    });
  }
}
