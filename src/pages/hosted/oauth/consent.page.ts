import { hostOf } from '../../../api/oidc/self-registered.js';
import { LOOPBACK } from '../../../app/url-checks.js';
import type { Account } from '../../../flows/caller/accounts.js';
import type {
  Authorization,
  ClientDescription,
} from '../../../flows/oauth/authorization.js';
import type { Id } from '../../../platform/crypto/id.js';
import { Choice, Ref } from '../../../platform/input/fields.js';
import { oauthScopes } from '../../../platform/policy/oauth-scope.js';
import { attributes, type Content, type Html, html } from '../../html.js';
import { assetPath } from '../../layout.js';
import { hiddenFields } from '../forms/form.js';
import { Page } from '../page/page.js';
import { HostedRequest } from '../page/hosted-request.js';
import { loggedInAs } from '../page/logged-in-as.js';

export class Decision {
  @Choice(['allow', 'deny'], { prompt: 'Decision' })
  decision!: 'allow' | 'deny';

  /** The user whom the consent page asked. Another tab may have logged someone else in since. */
  @Ref({ prompt: 'User', optional: true })
  user?: Id;
}

/** `caution` is what the user should check before they decide. */
export function consentPage(
  hosted: HostedRequest,
  account: Account,
  { description, scope, apis }: Authorization,
  caution?: Content,
  action?: string,
): Page {
  const name = description?.name ?? hosted.app.name;
  const content = html` ${loggedInAs(account, html`<a href="${hosted.href('login')}">Switch account</a>`)}
    ${caution && html`<div class="caution">${caution}</div>`}
    <p><bdi>${name}</bdi> will be able to:</p>
    <ul class="scopes">
      ${scope.map((one) => html`<li>${oauthScopes[one]}</li>`)}
      ${apis.map(apiItem)}
    </ul>
    <form method="post" data-consent ${attributes({ action })}>
      ${hiddenFields({ user: account.user.id })}
      <div class="buttons">
        <button name="decision" value="deny" class="plain">Deny</button>
        <button name="decision" value="allow">Allow</button>
      </div>
      <p
        class="hint"
        role="status"
        data-text="Your answer has been sent. If this page stays open, you can close it."
      ></p>
    </form>
    <script
      type="module"
      src="${assetPath(hosted.publicUrl, 'hosted-consent.js')}"
    ></script>
    <p class="footer">
      You can take this back on
      <a href="${hosted.href('account', { next: null })}">your account page</a>.
    </p>`;
  return { hosted, title: `Allow ${name}?`, content };
}

function apiItem({ server, scope }: Authorization['apis'][number]): Html {
  const use = html`Use <strong><bdi>${server.name}</bdi></strong> as you`;
  if (scope.length === 0) return html`<li>${use}.</li>`;
  return html`<li>
    ${use}, as far as you are allowed to:
    <ul class="scopes">
      ${scope.map((one) => html`<li><bdi>${server.scopes[one]}</bdi></li>`)}
    </ul>
  </li>`;
}

/** A self-registered client chooses its own name, so the hosts are all that can be trusted. */
export function selfRegisteredCaution(
  { app }: HostedRequest,
  { host }: ClientDescription,
  redirectUri: string,
): Html {
  const target = hostOf(redirectUri);
  const isOnDevice = LOOPBACK.includes(target) || target.endsWith('//');
  return html`<p>
      <bdi>${app.name}</bdi> has not checked who is behind this name.
      ${host !== target && html`It is published by <strong>${host}</strong>.`}
    </p>
    <p>
      ${
        isOnDevice
          ? html`Access goes to a program on this device (${target}). Allow it
            only if you have just started that program yourself.`
          : html`Access goes to <strong>${target}</strong>. Allow it only if you
              trust that site.`
      }
    </p>`;
}
