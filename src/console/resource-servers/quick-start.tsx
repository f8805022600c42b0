import { Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { App, ResourceServer } from '../api/documents.js';
import type { Doc } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { useDoc } from '../api/queries.js';
import { CopyableValues, Snippet } from '../parts/copying.js';
import { Panel } from '../parts/screen.js';
import { Loaded } from '../parts/states.js';
import { TabLink } from '../parts/tab-set.js';

interface Discovery extends Doc {
  issuer: string;
  jwks_uri: string;
  authorization_endpoint: string;
  token_endpoint: string;
}

interface RequestProps {
  api: ResourceServer;
  app: App;
  endpoint: string;
}

/** An API's real values, and the requests with which its app gets a token for it. */
export function QuickStart({ api }: { api: ResourceServer }): ReactNode {
  const discovery = useDoc<Discovery>(
    hrefOf(useHome(), 'openid-configuration'),
  );
  const app = useDoc<App>(hrefOf(api, 'app'));
  return (
    <Loaded query={discovery}>
      {({ issuer, jwks_uri, authorization_endpoint, token_endpoint }) => (
        <>
          <Panel
            title="Protect your API"
            lead="Its access tokens are JWTs. Any library that verifies them takes these."
          >
            <CopyableValues
              values={{
                Issuer: issuer,
                Audience: api.identifier,
                'URL of the public keys': jwks_uri,
              }}
            />
          </Panel>
          <Loaded query={app}>
            {(doc) => (
              <>
                <UserToken
                  api={api}
                  app={doc}
                  endpoint={authorization_endpoint}
                />
                {!doc.publicClient && (
                  <AppToken api={api} app={doc} endpoint={token_endpoint} />
                )}
              </>
            )}
          </Loaded>
        </>
      )}
    </Loaded>
  );
}

function UserToken({ api, app, endpoint }: RequestProps): ReactNode {
  const [redirectUri] = app.redirectUris;
  const query = new URLSearchParams({
    client_id: app.id,
    response_type: 'code',
    redirect_uri: redirectUri ?? 'YOUR_REDIRECT_URI',
    ...(app.publicClient && {
      code_challenge: 'YOUR_PKCE_CHALLENGE',
      code_challenge_method: 'S256',
    }),
    resource: api.identifier,
    scope: ['openid', ...Object.keys(api.scopes)].join(' '),
  });
  return (
    <Panel
      title="Get a token for a user"
      lead={
        <>
          Add <Code>resource</Code> to the login request of {app.name}, and
          exchange the code as usual. The token has the scopes that the user
          holds as privileges.
        </>
      }
    >
      <Snippet label="login URL" text={`${endpoint}?${query.toString()}`} />
      {!redirectUri && (
        <Text size="sm">
          First add a redirect URI to the app, under{' '}
          <TabLink doc={app} label="URLs" />.
        </Text>
      )}
      {app.requirePar && (
        <Text size="sm">
          This app must send those parameters as a pushed authorization request.
        </Text>
      )}
    </Panel>
  );
}

function AppToken({ api, app, endpoint }: RequestProps): ReactNode {
  const scope = app.apiScopes[api.identifier]
    ?.filter((name) => Object.hasOwn(api.scopes, name))
    .join(' ');
  const hasKeys = Boolean(app.jwks ?? app.jwksUri);
  const command = [
    `curl -sS ${quoted(endpoint)}`,
    hasKeys
      ? '-d client_assertion_type=urn:ietf:params:oauth:client-assertion-type:jwt-bearer -d "client_assertion=$ASSERTION"'
      : `-u "${app.id}:$SECRET_KEY"`,
    app.requireDpop && '-H "DPoP: $PROOF"',
    '-d grant_type=client_credentials',
    `--data-urlencode ${quoted(`resource=${api.identifier}`)}`,
    scope && `--data-urlencode ${quoted(`scope=${scope}`)}`,
  ];
  return (
    <Panel
      title="Or for the app itself"
      lead="A server that acts for no user sends the app's own credentials."
    >
      <Snippet label="command" text={command.filter(Boolean).join(' \\\n  ')} />
      {!scope && (
        <Text size="sm">
          First give the app some of this API's scopes, under its{' '}
          <TabLink doc={app} label="APIs" />.
        </Text>
      )}
    </Panel>
  );
}

/** Identifiers and scopes may hold characters that mean something to a shell. */
function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
