import type { DeviceRequest } from '../../../flows/oauth/device-logins.js';
import type { PublicUrl } from '../../../platform/config/public-url.js';
import { type Html, html } from '../../html.js';
import type { FormState } from '../forms/form-state.js';
import { form } from '../forms/form.js';
import type { HostedRequest } from '../page/hosted-request.js';
import type { Page } from '../page/page.js';

/** Only the code says which app is meant, so this page has no app's branding. */
export function deviceCodePage(
  publicUrl: PublicUrl,
  formState: FormState,
): Page {
  const code = {
    name: 'user_code',
    label: 'Code',
    autocomplete: 'off',
    hint: 'It has eight letters, such as BCDF-GHJK.',
    more: { autocapitalize: 'characters', spellcheck: 'false' },
  };
  const action = publicUrl.path('/device');
  const content = html`<p>Enter the code that your device shows.</p>
    ${form({ action, submit: 'Continue', fields: [code], focus: true }, formState)}`;
  return { hosted: { publicUrl }, title: 'Connect a device', content };
}

/** Someone could send a victim the link with their own device's code (RFC 8628, 5.4). */
export function deviceCaution({ userCode }: DeviceRequest): Html {
  return html`<p>Check that your device shows this code:</p>
    <p class="user-code">${userCode.slice(0, 4)}-${userCode.slice(4)}</p>
    <p>
      If someone else has sent you this code or link, choose Deny: they would
      get into your account.
    </p>`;
}

export function deviceAnsweredPage(
  hosted: HostedRequest,
  isAllowed: boolean,
): Page {
  return isAllowed
    ? {
        hosted,
        title: 'Your device is connected',
        content: html`<p>
          Go back to your device, which will go on by itself. You can close this
          page.
        </p>`,
      }
    : {
        hosted,
        title: 'The device was not connected',
        content: html`<p>
          It has no access to your account. You can close this page.
        </p>`,
      };
}
