import type { ReactNode } from 'react';
import type { ResourceServer } from '../api/documents.js';
import { EditPanel } from '../forms/edit-panel.js';
import { Detail } from '../parts/detail.js';
import { InTenant, ResourceLinkById } from '../parts/resource-link.js';
import type { TabSpec } from '../parts/tab-set.js';
import { QuickStart } from './quick-start.js';

export function ResourceServerScreen(): ReactNode {
  return (
    <Detail<ResourceServer>
      list={{ label: 'APIs', rel: 'resource-server-collection' }}
    >
      {(api) => ({
        facts: (
          <>
            <span>
              For the users of <ResourceLinkById noun="app" id={api.app} />
            </span>
            <InTenant id={api.tenant} />
          </>
        ),
        actions: ['delete'],
        consequence:
          'It gets no more tokens, and its identifier stays reserved for its tenant.',
        tabs: tabsOf(api),
      })}
    </Detail>
  );
}

function tabsOf(api: ResourceServer): TabSpec[] {
  return [
    { label: 'Quick start', content: <QuickStart api={api} /> },
    {
      label: 'Scopes',
      content: (
        <EditPanel
          doc={api}
          title="What a token can allow"
          only={['scopes']}
          prompts={{ scopes: 'Scopes' }}
        />
      ),
    },
    {
      label: 'Settings',
      content: (
        <EditPanel
          doc={api}
          title="Settings"
          lead="An API that verifies a token by itself accepts it until it expires, so keep its life short. Most MCP clients register themselves."
          only={['name', 'accessTokenSeconds', 'allowSelfRegistered']}
        />
      ),
    },
  ];
}
