import { Button, Text } from '@mantine/core';
import { ExternalLinkIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { App } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { CopyableValues, Snippet } from '../parts/copying.js';
import { Panel } from '../parts/screen.js';
import { TabLink } from '../parts/tab-set.js';

/** An app's real values, ready to paste. */
export function QuickStart({ app }: { app: App }): ReactNode {
  const [password] = useState(() =>
    Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) =>
      part.toString(36),
    ).join('-'),
  );
  const signUp = app._templates?.['sign-up'];
  return (
    <>
      <Panel
        title="Try its login"
        lead="Hallpass hosts the pages for sign-up, login and the user's account."
        actions={
          <Button
            component="a"
            href={hrefOf(app, 'hosted-login')}
            target="_blank"
            variant="light"
            rightSection={<ExternalLinkIcon size={14} />}
          >
            Open the login page
          </Button>
        }
      />
      {signUp && (
        <Panel title="Or sign a user up from a terminal">
          <Snippet
            label="command"
            text={curl(signUp.target, {
              app: app.publicKey,
              email: 'first.user@example.com',
              password,
            })}
          />
        </Panel>
      )}
      <ClientValues app={app} />
    </>
  );
}

function ClientValues({ app }: { app: App }): ReactNode {
  const discovery = hrefOf(useHome(), 'openid-configuration');
  const values = {
    'Client id': app.id,
    'Public key': app.publicKey,
    'Id of its pool of users': app.pool,
    'OpenID configuration': discovery && absolute(discovery),
  };
  return (
    <Panel
      title="Connect your code"
      lead="Any OpenID Connect library takes these."
    >
      <CopyableValues values={values} />
      <RemainingSetUp app={app} />
    </Panel>
  );
}

function RemainingSetUp({ app }: { app: App }): ReactNode {
  const hasSecret = !app.publicClient && hrefOf(app, 'key-collection');
  return (
    <>
      {app._templates?.edit && (
        <Text size="sm">
          Before its first login, add your code's redirect URI under{' '}
          <TabLink doc={app} label="URLs" />.
        </Text>
      )}
      {hasSecret && (
        <Text size="sm">
          Its client secret is the secret key, under{' '}
          <TabLink doc={app} label="Keys" />.
        </Text>
      )}
    </>
  );
}

function absolute(href: string): string {
  return new URL(href, location.origin).href;
}

/** None of the values is text that anyone has typed, so none needs escaping. */
function curl(target: string, body: object): string {
  return [
    `curl -sS ${absolute(target)}`,
    "-H 'Content-Type: application/json'",
    `-d '${JSON.stringify(body)}'`,
  ].join(' \\\n  ');
}
