import { FastifyReply } from 'fastify';
import { App } from '../../../app/app.entity.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { Problem } from '../../../platform/errors/problem.js';
import { Content, html, Html } from '../../html.js';
import { assetPath } from '../../layout.js';
import { HostedRequest } from './hosted-request.js';

const UNBRANDED = { name: 'Hallpass', logoUrl: null };

export interface Page {
  /** A page that belongs to no app has Hallpass's own name and colours. */
  hosted: HostedRequest | { app?: undefined; publicUrl: PublicUrl };
  title: string;
  content: Content;
  /** The error that the page shows. It sets the response's status. */
  problem?: Problem;
  /** Makes the page wide, for several `<section class="card">`. */
  wide?: {
    /** Links to the neighbouring pages. The present one has `aria-current="page"`. */
    nav?: Content;
    /** Shown at the end of the header. */
    headerEnd?: Content;
  };
}

/** Sets the reply's headers, and returns its body. */
export function sendPage(reply: FastifyReply, page: Page): string {
  reply
    .type('text/html; charset=utf-8')
    .header('content-security-policy', policyFor(page.hosted.app));
  return layOut(page).markup;
}

/**
 * The policy has no `form-action`, because browsers apply it to each redirect too, and a login
 * ends with a redirect to the app.
 */
function policyFor(app?: App): string {
  const logo = app?.logoUrl ? ` ${new URL(app.logoUrl).origin}` : '';
  return `default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self' data:${logo}; frame-ancestors 'none'; base-uri 'none'`;
}

function layOut(page: Page): Html {
  const { hosted, title, problem, wide } = page;
  const { name, logoUrl } = hosted.app ?? UNBRANDED;
  const asset = (file: string): string => assetPath(hosted.publicUrl, file);
  const theme = hosted.app
    ? hosted.href('theme.css', { next: null, v: `${hosted.app.version}` })
    : hosted.publicUrl.path('/hosted/theme.css');
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>${problem && 'Error: '}${title} · ${name}</title>
        <link rel="icon" href="${logoUrl ?? asset('icon.svg')}" />
        <link rel="stylesheet" href="${asset('hosted.css')}" />
        <link rel="stylesheet" href="${asset('hosted-forms.css')}" />
        ${wide && html`<link rel="stylesheet" href="${asset('hosted-account.css')}" />`}
        <link rel="stylesheet" href="${theme}" />
        <script type="module" src="${asset('hosted-passkey.js')}"></script>
      </head>
      <body class="${wide ? 'wide' : 'narrow'}">
        <header>${brand(name, logoUrl)}${wide?.headerEnd}</header>
        ${wide?.nav && html`<nav aria-label="Account">${wide.nav}</nav>`}
        <main>
          <h1>${title}</h1>
          ${page.content}
        </main>
      </body>
    </html>`;
}

function brand(name: string, logoUrl: string | null): Html {
  const [initial] = new Intl.Segmenter().segment(name);
  const mark = logoUrl
    ? html`<img src="${logoUrl}" alt="" />`
    : html`<span class="initial" aria-hidden="true">${initial?.segment}</span>`;
  return html`<p class="brand">${mark}<bdi>${name}</bdi></p>`;
}

/** The alert takes the focus, which scrolls it into view and has it read out without a script. */
export function alert(content: Content): Html {
  return html`<p class="alert" role="alert" tabindex="-1" autofocus>
    ${content}
  </p>`;
}

export function notice(content: Content): Html {
  return html`<p class="notice" role="status">${content}</p>`;
}
