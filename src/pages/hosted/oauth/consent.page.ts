import type { Account } from '../../../flows/caller/accounts.js';
import {
  OAuthScope,
  oauthScopes,
} from '../../../platform/policy/oauth-scope.js';
import { html } from '../../html.js';
import { hiddenFields } from '../forms/form.js';
import { Page } from '../page/page.js';
import { HostedRequest } from '../page/hosted-request.js';
import { loggedInAs } from '../page/logged-in-as.js';

export function consentPage(
  hosted: HostedRequest,
  account: Account,
  scope: OAuthScope[],
): Page {
  const { name } = hosted.app;
  const content = html` ${loggedInAs(account, html`<a href="${hosted.href('login')}">Switch account</a>`)}
    <p><bdi>${name}</bdi> will be able to:</p>
    <ul class="scopes">
      ${scope.map((one) => html`<li>${oauthScopes[one]}</li>`)}
    </ul>
    <form method="post">
      ${hiddenFields({ user: account.user.id })}
      <div class="buttons">
        <button name="decision" value="deny" class="plain">Deny</button>
        <button name="decision" value="allow">Allow</button>
      </div>
    </form>
    <p class="footer">
      You can take this back on
      <a href="${hosted.href('account', { next: null })}">your account page</a>.
    </p>`;
  return { hosted, title: `Allow ${name}?`, content };
}
