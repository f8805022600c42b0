import type { errors, KoaContextWithOIDC, Provider } from 'oidc-provider';
import { isSelfRegistered } from '../../flows/oauth/oauth-clients.js';
import { Problem } from '../../platform/errors/problem.js';
import { OAUTH_TOKEN_PATTERN } from '../../flows/oauth/oauth-tokens.js';
import { DEVICE_GRANT } from './provider-clients.js';
import { providerRequest } from './provider-request.js';

interface OAuthError {
  error: string;
  error_description?: string;
}

export function handleErrorsOf(provider: Provider): void {
  provider.on('server_error', (_context, error) => {
    providerRequest().failure = error;
  });
  provider.on('authorization.error', refuseOpenRedirect);
  provider.on('grant.error', explain);
  provider.on('device_authorization.error', explain);
  provider.on('pushed_authorization_request.error', explain);
  provider.on('revocation.error', explain);
}

/** Shows the user an error that cannot be sent back to the client. */
export function showError(
  { oidc }: KoaContextWithOIDC,
  { error, error_description: detail = error }: OAuthError,
): void {
  providerRequest().failure ??= new Problem(
    'malformed-request',
    `The login cannot go on (${error}): ${detail}. ${adviceFor(error, String(oidc.params?.client_id))}`,
  );
}

function adviceFor(error: string, clientId: string): string {
  if (error.startsWith('invalid_request'))
    return 'Go back to the app and start again.';
  // A registration's id has the shape of a token. Anything else may be an app's id, mistyped.
  return OAUTH_TOKEN_PATTERN.test(clientId) || URL.canParse(clientId)
    ? 'Remove this server from the program that sent you here, and add it again.'
    : "Check the app's settings.";
}

/**
 * Anyone can register a redirect URI and send a bad request, so redirecting its error would
 * let them forward visitors from this server to any site (RFC 9700, 4.11.2). The error is
 * shown instead, unless the URI is on the user's own device or the user has had a say.
 */
function refuseOpenRedirect(
  context: KoaContextWithOIDC,
  error: OAuthError,
): void {
  const { route, client, params } = context.oidc;
  const isToWeb =
    URL.parse(String(params?.redirect_uri))?.protocol === 'https:';
  if (
    route === 'authorization' &&
    client &&
    isSelfRegistered(client.clientId) &&
    isToWeb
  )
    showError(context, error);
}

/** Replaces those of the provider's answers that leave a developer guessing. */
function explain(
  context: KoaContextWithOIDC,
  error: errors.OIDCProviderError,
): void {
  context.body = clearerError(context, error) ?? context.body;
}

function clearerError(
  { oidc: { route, client }, headers, status }: KoaContextWithOIDC,
  { error, error_detail: detail }: errors.OIDCProviderError,
): OAuthError | null {
  if (!client) return null;
  if (status === 401)
    return client.clientAuthMethod === 'private_key_jwt'
      ? {
          error,
          error_description: `This client must send a valid private_key_jwt assertion: ${detail ?? 'none was found'}.`,
        }
      : null;
  if (
    route === 'device_authorization' &&
    !client.grantTypeAllowed(DEVICE_GRANT)
  )
    return {
      error: 'unauthorized_client',
      error_description:
        'Only an app with allowDeviceFlow may use the device flow.',
    };
  if (
    error === 'invalid_grant' &&
    client.dpopBoundAccessTokens &&
    !headers.dpop
  )
    return {
      error: 'invalid_dpop_proof',
      error_description: 'This client must send a DPoP proof.',
    };
  return null;
}
