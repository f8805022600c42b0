import { Account } from '../../../flows/caller/accounts.js';
import { html } from '../../html.js';
import { form } from '../forms/form.js';
import { Page } from '../page/page.js';
import { HostedRequest } from '../page/hosted-request.js';
import { loggedInAs } from '../page/logged-in-as.js';

export function logoutPage(
  hosted: HostedRequest,
  account: Account,
  action: string,
): Page {
  const content = html`${loggedInAs(account)}
    <p>
      This also logs you out of the apps that you have opened with this login.
    </p>
    ${form({ action, submit: 'Log out' })}
    <p class="footer">
      <a href="${hosted.href('account')}">Stay logged in</a>
    </p>`;
  return { hosted, title: 'Log out?', content };
}

export function loggedOutPage(hosted: HostedRequest): Page {
  const content = html`<p>You can close this page.</p>
    <a class="button plain" href="${hosted.href('login')}">Log in again</a>`;
  return { hosted, title: 'You are logged out', content };
}
