import { Account } from '../../../flows/caller/accounts.js';
import { html } from '../../html.js';
import { form } from '../forms/form.js';
import { Page } from '../page/page.js';
import { loggedInAs } from '../page/logged-in-as.js';

export function logoutPage(
  hosted: Page['hosted'],
  accounts: Account[],
  action: string,
): Page {
  const logins = accounts.length > 1 ? 'these logins' : 'this login';
  const stay = hosted.app
    ? html`<a href="${hosted.href('account')}">Stay logged in</a>`
    : 'To stay logged in, close this page.';
  const content = html`${accounts.map((account) => loggedInAs(account))}
    <p>
      This also logs you out of the apps that you have opened with ${logins}.
    </p>
    ${form({ action, submit: 'Log out' })}
    <p class="footer">${stay}</p>`;
  return { hosted, title: 'Log out?', content };
}

export function loggedOutPage(hosted: Page['hosted']): Page {
  const content = html`<p>You can close this page.</p>
    ${hosted.app && html`<a class="button plain" href="${hosted.href('login')}">Log in again</a>`}`;
  return { hosted, title: 'You are logged out', content };
}
