import type { Client, ClientMetadata } from 'oidc-provider';
import { checkNoWildcard, checkRedirectUri } from '../../app/url-checks.js';
import type { ClientDescription } from '../../flows/oauth/authorization.js';
import { isSelfRegistered } from '../../flows/oauth/oauth-clients.js';
import { providerRequest } from './provider-request.js';

// The rules for clients that register themselves, by RFC 7591 or by a metadata document.

const MAX_REDIRECT_URIS = 30;
const MAX_NAME = 100;
const MAX_HOST = 300;

/** All other metadata is dropped, as RFC 7591 allows. None of it would be used. */
const KEPT = [
  'client_id',
  'client_id_issued_at',
  'client_secret',
  'client_secret_expires_at',
  'client_name',
  'redirect_uris',
  'token_endpoint_auth_method',
  'token_endpoint_auth_methods_supported',
  'token_endpoint_auth_signing_alg',
  'jwks',
  'jwks_uri',
  'dpop_bound_access_tokens',
  'require_pushed_authorization_requests',
];

/** Cuts a client's metadata down to the code flow, before the provider checks the rest. */
export function limitMetadata(metadata: ClientMetadata): void {
  if (!isSelfRegistered(metadata.client_id)) return;
  const fault = faultIn(metadata);
  const { invalidate } = metadata;
  if (fault && typeof invalidate === 'function')
    invalidate.call(metadata, fault);
  for (const name of Object.keys(metadata)) {
    if (!KEPT.includes(name)) Reflect.deleteProperty(metadata, name);
  }
  metadata.grant_types = ['authorization_code', 'refresh_token'];
  metadata.response_types = ['code'];
  // A document may list several methods, of which the provider would accept only one.
  const methods = metadata.token_endpoint_auth_methods_supported;
  if (includes(methods, 'none') && !providerRequest().hasAssertion) {
    delete metadata.token_endpoint_auth_methods_supported;
    delete metadata.token_endpoint_auth_signing_alg;
    metadata.token_endpoint_auth_method = 'none';
  }
  // Clients with a loopback redirect URI rarely say that they are native, and use any port.
  if (metadata.token_endpoint_auth_method === 'none')
    metadata.application_type = 'native';
}

function faultIn(metadata: ClientMetadata): string | null {
  const uris: unknown = metadata.redirect_uris;
  if (
    !Array.isArray(uris) ||
    uris.length < 1 ||
    uris.length > MAX_REDIRECT_URIS
  )
    return `redirect_uris must be an array of 1 to ${MAX_REDIRECT_URIS} URIs`;
  for (const uri of uris) {
    const fault =
      typeof uri === 'string'
        ? (checkNoWildcard(uri) ?? checkRedirectUri(uri))
        : 'must be strings';
    if (fault) return `redirect_uris ${fault}`;
  }
  if (!includes(metadata.grant_types, 'authorization_code'))
    return 'grant_types must include authorization_code';
  if (!includes(metadata.response_types, 'code'))
    return 'response_types must include code';
  if (hasDocument(metadata.client_id) && !metadata.client_name)
    return 'client_name is required';
  return null;
}

export function describeClient(
  { clientId, clientName = '' }: Client,
  redirectUri: string,
): ClientDescription {
  const host = hostOf(hasDocument(clientId) ? clientId : redirectUri);
  // Invisible characters could reorder the text around the name.
  const name = Array.from(clientName.replace(/[\p{C}\s]+/gu, ' ').trim())
    .slice(0, MAX_NAME)
    .join('');
  return { name: name || 'Unnamed client', host };
}

/** For a native app's URI, its scheme. Whatever follows that proves nothing. */
export function hostOf(uri: string): string {
  const { protocol, hostname } = new URL(uri);
  return (/^https?:$/.test(protocol) ? hostname : `${protocol}//`).slice(
    -MAX_HOST,
  );
}

function hasDocument(clientId: string): boolean {
  return URL.canParse(clientId);
}

function includes(list: unknown, value: string): boolean {
  return Array.isArray(list) && list.includes(value);
}
