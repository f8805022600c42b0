import type { interactionPolicy } from 'oidc-provider';
import { providerRequest } from './provider-request.js';

/** The policy that decides when the provider sends a browser to the hosted pages. */
export function promptsWith({
  base,
  Check,
  Prompt,
}: typeof interactionPolicy): interactionPolicy.Prompt[] {
  const policy = base();
  const login = policy.get('login');
  if (!login) throw new Error("The provider's policy has no login prompt.");
  // The user may have logged out between our page and the provider's next step.
  login.checks.add(
    new Check(
      'logged_out',
      'End-User authentication is required',
      'login_required',
      () => !providerRequest().browserLogin,
    ),
  );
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
