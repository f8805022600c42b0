import { FactorOffer } from '../../../flows/factors/factor-offers.js';
import { TotpSetUp } from '../../../identity/totp.js';
import { Content, Html, attributes, html } from '../../html.js';
import { Form, FormField, VERBATIM, hiddenFields } from './form.js';

export const totpField: FormField = {
  name: 'authenticationCode',
  label: 'Code',
  autocomplete: 'one-time-code',
  isSecret: true,
  hint: 'The 6 digits that your authenticator app shows.',
  more: { ...VERBATIM, inputmode: 'numeric', class: 'code' },
};

/**
 * Shows the QR code and key. It must be followed by a form that has `totpField` and the
 * offer's ticket.
 */
export function totpSetUp({ qrCode, uri, secret }: TotpSetUp): Html {
  return html`<div class="totp">
    <p>Scan this with an authenticator app, then enter the code it shows.</p>
    <img src="${qrCode}" alt="QR code of the set-up key" />
    <p class="hint">
      Or <a href="${uri}">open the app on this device</a>, or type in this key:
    </p>
    <code class="secret">${secret.replace(/.{4}(?!$)/g, '$& ')}</code>
  </div>`;
}

export function recoveryCodeList(codes: string[]): Html {
  const file = `data:text/plain,${encodeURIComponent(`${codes.join('\n')}\n`)}`;
  return html`<p>
      If you lose your device, each of these codes logs you in once. Keep them
      somewhere safe. <strong>They will not be shown again.</strong>
    </p>
    <ul class="recovery-codes">
      ${codes.map((code) => html`<li><code>${code}</code></li>`)}
    </ul>
    <p><a href="${file}" download="recovery-codes.txt">Download them</a></p>`;
}

interface PasskeyForm extends Pick<
  Form,
  'action' | 'submit' | 'hidden' | 'tone'
> {
  ceremony: 'create' | 'get';
  offer: FactorOffer;
  /** Whether to offer passkeys also in the field whose `autocomplete` ends in `webauthn`. */
  autofill?: boolean;
  /** Shown before the button. */
  content?: Content;
}

/**
 * A form that posts `ticket` and `passkey`. It is hidden until hosted-passkey.js finds that
 * the browser supports passkeys.
 */
export function passkeyForm(spec: PasskeyForm): Html {
  const { action, ceremony, offer, autofill, tone } = spec;
  const data = attributes({
    'data-passkey': ceremony,
    'data-options': JSON.stringify(offer.publicKey),
    'data-autofill': autofill,
  });
  return html`<form method="post" action="${action}" hidden${data}>
    <p class="alert" role="alert" hidden></p>
    ${hiddenFields({ ...spec.hidden, ticket: offer.ticket })}
    <input type="hidden" name="passkey" />
    ${spec.content}
    <button${attributes({ class: tone })}>${spec.submit}</button>
  </form>`;
}
