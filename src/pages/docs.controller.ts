import { Get } from '@nestjs/common';
import { Operation } from '../api/hal/description/operation.js';
import { HalController } from '../api/hal/http/hal-controller.js';
import { RawResponse } from '../api/hal/http/hal.interceptor.js';
import { Public } from '../auth/admission.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { type Html, html } from './html.js';
import { assetPath } from './layout.js';

/**
 * Unlike the API browser's other pages, this one runs a script. Swagger UI's style sheet has
 * its icons inline.
 */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "base-uri 'none'",
].join('; ');

@HalController('docs')
export class DocsController {
  constructor(private readonly publicUrl: PublicUrl) {}

  @Get()
  @Public()
  @Operation('server', 'Get this description as an interactive page', {
    mediaTypes: ['text/html'],
  })
  page(): RawResponse {
    const { markup } = docsPage(this.publicUrl);
    return new RawResponse('text/html; charset=utf-8', markup, {
      'content-security-policy': POLICY,
    });
  }
}

function docsPage(publicUrl: PublicUrl): Html {
  const asset = (name: string): string => assetPath(publicUrl, name);
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>API reference · Hallpass</title>
        <link rel="icon" href="${asset('icon.svg')}" />
        <link rel="stylesheet" href="${asset('swagger-ui.css')}" />
        <link rel="stylesheet" href="${asset('docs.css')}" />
        <script defer src="${asset('swagger-ui-bundle.js')}"></script>
        <script type="module" src="${asset('docs.js')}"></script>
      </head>
      <body>
        <header>
          <a href="${publicUrl.path('/')}"
            ><img src="${asset('icon.svg')}" alt="" />Hallpass</a
          >
          <a id="document" href="${publicUrl.path('/openapi.json')}"
            >openapi.json</a
          >
        </header>
        <main id="reference">
          <noscript>This page needs JavaScript. No other page does.</noscript>
        </main>
      </body>
    </html>`;
}
