import type { HalDocument, HalLink } from '../api/hal/hypermedia/document.js';
import type { PublicUrl } from '../platform/config/public-url.js';
import { version } from '../platform/config/version.js';
import { type Content, type Html, html } from './html.js';

/** What surrounds every page. */
export interface Frame {
  publicUrl: PublicUrl;
  /** `/` as the caller sees it. The navigation is made of its links. */
  home: HalDocument;
}

export function cardPage(
  { publicUrl }: Frame,
  title: string,
  content: Content,
): Html {
  return page(
    publicUrl,
    title,
    html`<main class="card">
      ${brand(publicUrl)}
      <h1>${title}</h1>
      ${content}
    </main>`,
  );
}

export function widePage(frame: Frame, title: string, content: Content): Html {
  return page(
    frame.publicUrl,
    title,
    html`${header(frame)}
      <main class="wide">${content}</main>`,
  );
}

function header({ publicUrl, home }: Frame): Html {
  const anchors = (wanted: (rel: string) => boolean): Content =>
    Object.entries(home._links)
      .flatMap(([rel, links]): HalLink[] =>
        links && wanted(rel) ? [links].flat() : [],
      )
      .map(({ href, title }) => html`<a href="${href}">${title}</a>`);
  const logout = home._templates?.logout;
  return html`<header>
    ${brand(publicUrl)}
    <nav aria-label="Main">
      ${anchors((rel) => rel.endsWith('-collection'))}
    </nav>
    <nav aria-label="Account" class="account">
      ${anchors((rel) => rel === 'authenticated-as' || rel === 'login')}
      ${
        logout &&
        html`<form method="post" action="${logout.target}?_method=DELETE">
          <button class="quiet">Log out</button>
        </form>`
      }
    </nav>
  </header>`;
}

function brand(publicUrl: PublicUrl): Html {
  return html`<a class="brand" href="${publicUrl.path('/')}"
    ><img src="${assetPath(publicUrl, 'icon.svg')}" alt="" />Hallpass</a
  >`;
}

export function assetPath(publicUrl: PublicUrl, name: string): string {
  return publicUrl.path(`/assets/${name}?v=${version}`);
}

function page(publicUrl: PublicUrl, title: string, body: Html): Html {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title === 'Hallpass' ? title : `${title} · Hallpass`}</title>
        <link rel="icon" href="${assetPath(publicUrl, 'icon.svg')}" />
        <link rel="stylesheet" href="${assetPath(publicUrl, 'style.css')}" />
      </head>
      <body>
        ${body}
      </body>
    </html>`;
}
