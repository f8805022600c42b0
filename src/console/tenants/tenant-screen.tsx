import { Anchor, Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Tenant } from '../api/documents.js';
import { filtered, hrefOf } from '../api/hal.js';
import { useLookup } from '../api/home.js';
import { EditPanel } from '../forms/edit-panel.js';
import { spanOf } from '../forms/read-number.js';
import { Detail } from '../parts/detail.js';
import { InTenant, ResourceLink } from '../parts/resource-link.js';
import type { TabSpec } from '../parts/tab-set.js';
import { inWords, TwoLines, Timestamp } from '../parts/values.js';
import { PoolPanel } from './pool-panel.js';
import { ProviderPanels } from './provider-panels.js';

export function TenantScreen(): ReactNode {
  return (
    <Detail<Tenant> list={{ label: 'Tenants', rel: 'tenant-collection' }}>
      {(tenant) => ({
        facts: <TenantFacts tenant={tenant} />,
        actions: ['set-expiry', 'delete', 'purge'],
        tabs: tabsOf(tenant),
      })}
    </Detail>
  );
}

function TenantFacts({ tenant }: { tenant: Tenant }): ReactNode {
  return (
    <>
      {hrefOf(tenant, 'up') && <InTenant id={tenant.parent} />}
      {tenant.expiresAt && (
        <span>
          Expires <Timestamp time={tenant.expiresAt} />
        </span>
      )}
      <Anchor component={Link} inherit to={filtered('/', { in: tenant.id })}>
        Switch to this tenant
      </Anchor>
    </>
  );
}

function tabsOf(tenant: Tenant): TabSpec[] {
  return [
    { label: 'Settings', content: <Settings tenant={tenant} /> },
    {
      label: 'Details',
      content: (
        <EditPanel
          doc={tenant}
          title="Details"
          only={['name', 'description', 'metadata']}
        />
      ),
    },
    {
      label: 'Social login',
      content: (
        <ProviderPanels
          doc={tenant}
          lead="Apps and tenants below inherit these, unless they have their own."
        />
      ),
    },
    {
      label: 'Staff policy',
      content: hrefOf(tenant, 'pool') && (
        <PoolPanel owner={tenant} lead="For this tenant's own staff." />
      ),
    },
  ];
}

function Settings({ tenant }: { tenant: Tenant }): ReactNode {
  const { settingSources: sources, effectiveSettings } = tenant;
  const tenantOf = useLookup('tenant', Object.values(sources));
  const sourceOf = (setting: string): ReactNode => {
    const id = sources[setting];
    if (!id) return 'The default';
    if (id === tenant.id) return 'Set here';
    return (
      <>
        Inherited from{' '}
        {tenantOf(id) ? <ResourceLink doc={tenantOf(id)} /> : 'a tenant above'}
      </>
    );
  };
  const hintFor = (setting: string): ReactNode => (
    <>
      {sourceOf(setting)}
      {setting.endsWith('Seconds') &&
        `: ${spanOf(Number(effectiveSettings[setting] ?? 0))}`}
    </>
  );
  const values = Object.entries(effectiveSettings).map(([setting, value]) => (
    <Box key={setting} fz="sm">
      <TwoLines second={hintFor(setting)}>
        {inWords(setting)}: {[value].flat().join(', ')}
      </TwoLines>
    </Box>
  ));
  return (
    <EditPanel
      doc={tenant}
      title="Sessions, links and lock-out"
      lead="A blank field takes its value from the tenant above. A duration is in seconds, or written like 5m, 2h or 30d."
      only={['settings']}
      describe={({ name }) => hintFor(name.replace('settings.', ''))}
      otherwise={<div className="fields">{values}</div>}
    />
  );
}
