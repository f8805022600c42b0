import { Secret, TOTP } from 'otpauth';
import { renderSVG } from 'uqr';

/** A TOTP secret, in each form that an authenticator app may accept. */
export interface TotpSetUp {
  secret: string;
  uri: string;
  /** An SVG image, as a `data:` URL. */
  qrCode: string;
}

/** How an authenticator lists an account. */
export interface AccountLabel {
  site: string;
  user: string;
}

export function newTotpSecret(): string {
  return new Secret({ size: 20 }).base32;
}

export function totpSetUp(
  secret: string,
  { site, user }: AccountLabel,
): TotpSetUp {
  const uri = new TOTP({
    secret,
    issuer: brief(site),
    label: brief(user),
  }).toString();
  const image = Buffer.from(renderSVG(uri, { border: 4 })).toString('base64');
  return { secret, uri, qrCode: `data:image/svg+xml;base64,${image}` };
}

/** The time step of a right code. A clock may be one step off either way. */
export function stepOf(secret: string, code: string): number | null {
  const token = code.replace(/\s/g, '');
  if (!/^\d{6}$/.test(token)) return null;
  const totp = new TOTP({ secret });
  const timestamp = Date.now();
  const delta = totp.validate({ token, timestamp, window: 1 });
  return delta === null ? null : totp.counter({ timestamp }) + delta;
}

/** A QR code has little room, and in the URI a colon ends the site's name. */
function brief(name: string): string {
  return Array.from(name.replaceAll(':', ' ')).slice(0, 60).join('');
}
