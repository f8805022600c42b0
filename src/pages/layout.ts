import type { HalDocument, HalLink } from '../api/hal/hypermedia/document.js';
import type { PublicUrl } from '../platform/config/public-url.js';
import { version } from '../platform/config/version.js';
import { type Content, type Html, html } from './html.js';

export const STYLES = ['style.css', 'forms.css', 'data.css'];

/** What surrounds every page. */
export interface Frame {
  publicUrl: PublicUrl;
  /**
   * The API's home document as the caller sees it, whose links make up the navigation. It is
   * missing on a public route, which does not identify the caller.
   */
  home?: HalDocument;
  sessionId?: string;
}

/** The layout for a page that has only a sentence or a single form. */
export function narrowPage(
  { publicUrl, home }: Frame,
  title: string,
  content: Content,
): Html {
  return page(
    publicUrl,
    title,
    html`${home && header(publicUrl, home)}
      <main class="card">
        ${!home && brand(publicUrl)}
        <h1>${title}</h1>
        ${content}
      </main>`,
  );
}

export function widePage(
  { publicUrl, home }: Frame,
  title: string,
  content: Content,
): Html {
  return page(
    publicUrl,
    title,
    html`${header(publicUrl, home)}
      <main class="wide">${content}</main>`,
  );
}

function header(publicUrl: PublicUrl, home?: HalDocument): Html {
  const anchors = (wanted: (rel: string) => boolean): Content =>
    Object.entries(home?._links ?? {})
      .flatMap(([rel, links]): HalLink[] =>
        links && wanted(rel) ? [links].flat() : [],
      )
      .map(({ href, title }) => html`<a href="${href}">${title}</a>`);
  const logout = home?._templates?.logout;
  // The logout redirects to a route that needs a login, whose response clears the ended session's
  // cookie.
  const action = logout && `${logout.target}?_method=DELETE&_next=/me`;
  return html`<header>
    ${brand(publicUrl)}
    <nav aria-label="Main" class="main">
      ${anchors((rel) => rel.endsWith('-collection'))}
    </nav>
    <nav aria-label="Account" class="account">
      ${anchors((rel) => rel === 'authenticated-as' || rel === 'login')}
      ${
        action &&
        html`<form method="post" action="${action}">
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
        ${STYLES.map((name) => html`<link rel="stylesheet" href="${assetPath(publicUrl, name)}" />`)}
      </head>
      <body>
        ${body}
      </body>
    </html>`;
}
