import type { FastifyReply } from 'fastify';
import type { HalDocument } from '../api/hal/hypermedia/document.js';
import { isJsonObject } from '../platform/input/json.js';
import { type Html, html } from './html.js';

/** Shows the QR code and key for setting up an authenticator app, if the document has them. */
export function totpSetUp({ totp }: HalDocument): Html | null {
  if (!isJsonObject(totp)) return null;
  const { qrCode, secret } = totp;
  if (typeof qrCode !== 'string' || typeof secret !== 'string') return null;
  return html`<p class="description">
      Scan this with an authenticator app, then type the code that it shows.
    </p>
    <img class="qr-code" src="${qrCode}" alt="QR code of the key below" />
    <p class="description">
      Or give the app this key: <code>${secret}</code>
    </p>`;
}

/** The QR code is a `data:` URL, which no other page may load. */
export function allowQrCode(reply: FastifyReply, document: HalDocument): void {
  if (!totpSetUp(document)) return;
  const name = 'content-security-policy';
  const policy = String(reply.getHeader(name));
  reply.header(name, policy.replace("img-src 'self'", '$& data:'));
}

export function recoveryCodeList({ recoveryCodes }: HalDocument): Html | null {
  if (!Array.isArray(recoveryCodes)) return null;
  return html`<p class="status" role="status">
      Save these now. They will not be shown again.
    </p>
    <p class="description">
      If you lose your second factor, each code stands in for it once.
    </p>
    <ul class="recovery-codes">
      ${recoveryCodes.map((code) => html`<li><code>${String(code)}</code></li>`)}
    </ul>`;
}
