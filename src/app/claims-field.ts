import { type Basics, Declared } from '../platform/input/fields.js';
import { isJsonObject } from '../platform/input/json.js';
import {
  attributeOf,
  isProfileSource,
  profileSources,
} from './claim-sources.js';

/** The source of each claim, by the claim's name: `{"plan": "attributes.plan"}`. */
export type ClaimMap = Record<string, string>;

const MAX_CLAIMS = 20;
const MAX_LENGTH = 200;

/** The names that JWT, OpenID Connect, OAuth's extensions and Hallpass give a meaning. */
const RESERVED = new Set(
  `iss sub aud exp nbf iat jti typ
  sid nonce azp acr amr auth_time at_hash c_hash s_hash sub_jwk sub_id events
  cnf act may_act scope scp client_id authorization_details roles groups entitlements
  active token_type username
  name given_name family_name middle_name nickname preferred_username profile picture
  website gender birthdate zoneinfo locale updated_at
  email email_verified phone_number phone_number_verified address
  anonymous permissions privileges tenant org_id organizations
  prototype`.split(/\s+/),
);

export function Claims(basics: Basics): PropertyDecorator {
  const schema = { type: 'object', additionalProperties: { type: 'string' } };
  return Declared({ control: 'json', schema, ...basics }, checkClaims);
}

function checkClaims(claims: unknown): string | null {
  if (!isJsonObject(claims))
    return 'must be an object such as {"plan": "attributes.plan"}';
  const entries = Object.entries(claims);
  if (entries.length > MAX_CLAIMS)
    return `must hold at most ${MAX_CLAIMS} claims`;
  for (const [name, source] of entries) {
    if (!/^[!-~]+$/.test(name) || name.length > MAX_LENGTH)
      return `must have names of 1 to ${MAX_LENGTH} ASCII characters, with no space`;
    if (isReserved(name))
      return `cannot have the reserved name ${name}. Choose another, or a URL of your own`;
    if (!isSource(source))
      return `must give ${name} a source: attributes.NAME, or one of ${profileSources.join(', ')}`;
  }
  return null;
}

/** Case is ignored, as some JSON libraries ignore it when they read a token. */
function isReserved(name: string): boolean {
  return (
    RESERVED.has(name.toLowerCase()) ||
    /^_|_truncated$/i.test(name) ||
    name in Object.prototype
  );
}

function isSource(source: unknown): boolean {
  return (
    typeof source === 'string' &&
    source.length <= MAX_LENGTH &&
    (isProfileSource(source) || Boolean(attributeOf(source)))
  );
}
