import { App } from '../../../app/app.entity.js';
import { Problem } from '../../../platform/errors/problem.js';
import { html } from '../../html.js';
import { HostedRequest } from '../page/hosted-request.js';
import { alert, Page } from '../page/page.js';

/** The page for a provider's callback that cannot be used, as after the Back button. */
export function socialRestartPage(hosted: HostedRequest): Page {
  const { app, login } = hosted;
  const problem = new Problem(
    'invalid-code',
    'This login has been used, has expired, or was begun in another browser.',
  );
  // For someone who is logged in, the request that `next` names has most likely ended.
  const [href, text] = login
    ? [hosted.href('account', { next: null }), 'Go to your account']
    : [hosted.href('login'), 'Go to the login'];
  // A login here leads back to the app only by `next`. Without that, the app must begin it.
  const leadsBack = !login && hosted.next;
  const site = siteOf(app);
  const backToApp = site
    ? html`<a class="button" href="${site}">Back to ${app.name}</a>`
    : html`<p>
        Go back to <bdi>${app.name}</bdi>, and log in from there if it asks you
        to.
      </p>`;
  const content = html`${alert(problem.message)} ${!leadsBack && backToApp}
    <a class="button plain" href="${href}">${text}</a>`;
  return { hosted, title: 'That did not work', content, problem };
}

/** The app's web site, if its registered URLs agree on one. */
function siteOf({ redirectUris, callbackUrl }: App): string | undefined {
  const origins = [...redirectUris, callbackUrl ?? '']
    .map((uri) => URL.parse(uri))
    .flatMap((url) => (url?.protocol === 'https:' ? url.origin : []));
  return new Set(origins).size === 1 ? origins[0] : undefined;
}
