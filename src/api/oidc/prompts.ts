import type { interactionPolicy } from 'oidc-provider';
import type { ClientDescription } from '../../flows/oauth/authorization.js';
import { providerRequest } from './provider-request.js';

/** The policy that decides when the provider sends a browser to the hosted pages. */
export function promptsWith({
  base,
  Check,
  Prompt,
}: typeof interactionPolicy): interactionPolicy.Prompt[] {
  const policy = base();
  const login = policy.get('login');
  const consent = policy.get('consent');
  if (!login || !consent)
    throw new Error("The provider's policy lacks a prompt.");
  // The user may have logged out between our page and the provider's next step.
  login.checks.add(
    new Check(
      'logged_out',
      'End-User authentication is required',
      'login_required',
      () => !providerRequest().browserLogin,
    ),
  );
  // `Consents` alone decides. The provider would ask at each login to any public client.
  consent.checks.clear();
  consent.checks.add(
    new Check(
      'consent_missing',
      'End-User consent is required',
      'consent_required',
      ({ oidc }) =>
        oidc.promptPending('consent') || !providerRequest().hasConsent,
    ),
  );
  consent.details = (): { description?: ClientDescription } => ({
    description: providerRequest().authorization?.description,
  });
  const create = new Prompt({ name: 'create', requestable: true });
  const selectAccount = new Prompt({
    name: 'select_account',
    requestable: true,
  });
  // Only a login after this moment answers the prompt.
  for (const prompt of [create, selectAccount, login])
    prompt.details = (): { since: number } => ({ since: Date.now() });
  return [create, selectAccount, ...policy];
}
