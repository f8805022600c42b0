import type { ReactNode } from 'react';
import type { App, ResourceServer } from '../api/documents.js';
import { EditPanel } from '../forms/edit-panel.js';
import { usePaging } from '../lists/paged.js';
import { Panel } from '../parts/screen.js';
import { Grants } from '../parts/values.js';
import { NewResourceServer } from '../resource-servers/new-resource-server.js';
import { ResourceServerTable } from '../resource-servers/resource-server-table.js';

/** The APIs that an app's users can get tokens for, and what the app may do at APIs by itself. */
export function ApiPanels({
  app,
  href,
}: {
  app: App;
  href: string;
}): ReactNode {
  const paging = usePaging<ResourceServer>(href);
  const hasOwnTokens =
    !app.publicClient || Object.keys(app.apiScopes).length > 0;
  return (
    <>
      <Panel
        title="APIs for its users"
        lead="Every app that shares these users can ask for tokens for them."
        actions={
          <NewResourceServer
            template={app._templates?.['create-resource-server']}
          />
        }
      >
        <ResourceServerTable paging={paging} />
      </Panel>
      {hasOwnTokens && (
        <EditPanel
          doc={app}
          form="set-api-scopes"
          title="Scopes of its own tokens"
          lead="What the app may do at its tenant's APIs without a user, by the client_credentials grant."
          among={{ tenant: app.tenant }}
          otherwise={<Grants map={app.apiScopes} />}
        />
      )}
    </>
  );
}
