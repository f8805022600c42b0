import type { ReactNode } from 'react';
import type { App } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { CreateButton } from '../forms/create-button.js';
import { EditPanel } from '../forms/edit-panel.js';
import { Detail } from '../parts/detail.js';
import { InTenant } from '../parts/resource-link.js';
import type { TabSpec } from '../parts/tab-set.js';
import { PoolPanel } from '../tenants/pool-panel.js';
import { ProviderPanels } from '../tenants/provider-panels.js';
import { ImportLink, transferTab } from '../transfer/transfer-tab.js';
import { NEW_USER_FIELDS } from '../users/new-user-fields.js';
import { UsersPanel } from '../users/users-panel.js';
import { ApiPanels } from './api-panels.js';
import { AppKinds } from './app-kinds.js';
import { KeysPanel } from './keys-panel.js';
import { OAuthPanels } from './oauth-panels.js';
import { QuickStart } from './quick-start.js';

export function AppScreen(): ReactNode {
  return (
    <Detail<App> list={{ label: 'Apps', rel: 'app-collection' }}>
      {(app) => ({
        facts: (
          <>
            <AppKinds app={app} />
            <InTenant id={app.tenant} />
          </>
        ),
        button: (
          <CreateButton
            template={app._templates?.['create-user']}
            only={NEW_USER_FIELDS}
          />
        ),
        actions: ['delete', 'purge'],
        consequence: 'The APIs that were added to this app are deleted too.',
        tabs: tabsOf(app),
      })}
    </Detail>
  );
}

function tabsOf(app: App): TabSpec[] {
  const keys = hrefOf(app, 'key-collection');
  const users = hrefOf(app, 'user-collection');
  const apis = hrefOf(app, 'resource-server-collection');
  return [
    { label: 'Quick start', content: <QuickStart app={app} /> },
    {
      label: 'Users',
      content: users && (
        <UsersPanel
          href={users}
          title="Users"
          actions={<ImportLink app={app} />}
        />
      ),
    },
    { label: 'Keys', content: keys && <KeysPanel href={keys} /> },
    { label: 'URLs', content: <Urls app={app} /> },
    { label: 'OAuth', content: <OAuthPanels app={app} /> },
    { label: 'APIs', content: apis && <ApiPanels app={app} href={apis} /> },
    { label: 'Branding', content: <Branding app={app} /> },
    { label: 'Social login', content: <SocialLogin app={app} /> },
    { label: 'Policy', content: <Policy app={app} /> },
    { label: 'Attributes', content: <Attributes app={app} /> },
    transferTab(app),
  ];
}

function Urls({ app }: { app: App }): ReactNode {
  return (
    <>
      <EditPanel
        doc={app}
        title="Redirect URIs and origins"
        lead="Each must match letter for letter, but a public client's loopback URI takes any port."
        only={[
          'redirectUris',
          'postLogoutRedirectUris',
          'allowedOrigins',
          'callbackUrl',
          'publicClient',
          'thirdParty',
        ]}
      />
      <EditPanel
        doc={app}
        title="Back-channel logout"
        lead="Whenever one of the app's sessions ends, Hallpass posts a logout token to this URL."
        only={['backchannelLogoutUri']}
      />
    </>
  );
}

function Branding({ app }: { app: App }): ReactNode {
  return (
    <EditPanel
      doc={app}
      title="Branding"
      lead="What users see on the hosted pages."
      only={['name', 'description', 'logoUrl', 'color']}
    />
  );
}

function SocialLogin({ app }: { app: App }): ReactNode {
  return (
    <ProviderPanels
      doc={app}
      lead="A provider that is left blank is inherited from the app's tenant."
    />
  );
}

function Policy({ app }: { app: App }): ReactNode {
  return (
    <>
      <EditPanel
        doc={app}
        title="Who can get in"
        lead="Anonymous users get a token even while sign-up is closed. To admit only the users whom you add, turn off both switches, in every app that shares these users."
        only={['allowSignUp', 'allowAnonymous']}
      />
      <EditPanel
        doc={app}
        title="Proof of addresses"
        lead="An activation code is returned to the app, or mailed to the user."
        only={['activation', 'trustAddresses']}
      />
      <PoolPanel
        owner={app}
        lead="These hold for every app that shares this one's users."
      />
      <EditPanel
        doc={app}
        form="set-default-role"
        title="What every user may do"
        only={['defaultRole', 'baseRules']}
        prompts={{ defaultRole: 'Default role' }}
      />
    </>
  );
}

function Attributes({ app }: { app: App }): ReactNode {
  return (
    <EditPanel
      doc={app}
      title="Attributes"
      lead="Users' attributes must fit this schema, if there is one."
      only={['attributeSchema', 'metadata']}
    />
  );
}
