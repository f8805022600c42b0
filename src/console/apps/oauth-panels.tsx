import type { ReactNode } from 'react';
import type { App } from '../api/documents.js';
import { EditPanel } from '../forms/edit-panel.js';

const PROFILE_SOURCES =
  'nickname name givenName middleName familyName birthdate gender locale zoneinfo picture tags'.split(
    ' ',
  );

export function OAuthPanels({ app }: { app: App }): ReactNode {
  return (
    <>
      <EditPanel
        doc={app}
        title="How it gets tokens"
        lead="The device flow is for command lines and TVs. Require the other two only if the app's library supports them, or its logins will fail."
        only={['allowDeviceFlow', 'requirePar', 'requireDpop']}
      />
      {!app.thirdParty && (
        <EditPanel
          doc={app}
          form="set-claims"
          title="Claims"
          lead="Further facts about the user, which the app's tokens carry."
          only={['claims']}
          prompts={{ claims: 'Claims and their sources' }}
          suggestions={claimSourcesOf(app)}
        />
      )}
      {!app.publicClient && (
        <EditPanel
          doc={app}
          form="set-public-keys"
          title="Public keys"
          lead="With a key set or its URL, the app proves who it is by private_key_jwt, in place of a client secret."
          only={['jwks', 'jwksUri']}
          prompts={{ jwks: 'JSON Web Key Set', jwksUri: 'Or its URL' }}
        />
      )}
    </>
  );
}

function claimSourcesOf({ attributeSchema }: App): string[] {
  const attributes = Object.entries(attributeSchema?.properties ?? {})
    .filter(([, { readOnly }]) => readOnly)
    .map(([name]) => `attributes.${name}`);
  return [...attributes, ...PROFILE_SOURCES];
}
