import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Doc } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import { useDoc } from '../api/queries.js';
import { ROOT } from '../api/request.js';
import { EditPanel } from '../forms/edit-panel.js';
import { Copyable } from '../parts/copying.js';
import { Panel } from '../parts/screen.js';
import { Facts } from '../parts/values.js';

type Owner = Doc & { providers?: Partial<Record<string, object>> };

/** The social credentials of a tenant or an app, a panel for each provider. */
export function ProviderPanels({
  doc,
  lead,
}: {
  doc: Owner;
  lead: string;
}): ReactNode {
  const inForce = useDoc<Doc & { providers: { name: string }[] }>(
    hrefOf(doc, 'social-login'),
  ).data?.providers;
  const properties = doc._templates?.['set-providers']?.properties;
  if (!properties)
    return (
      <Panel title="Social providers" lead={lead}>
        <Facts doc={doc} names={['providers']} />
      </Panel>
    );
  const providers = properties.filter(({ name }) => name.endsWith('.clientId'));
  return (
    <>
      <Text size="sm" c="dimmed">
        {lead}
      </Text>
      {providers.map(({ name: field, prompt }) => {
        const name = field.split('.')[1] ?? '';
        const isOn = inForce?.some((one) => one.name === name);
        return (
          <ProviderPanel
            key={name}
            doc={doc}
            name={name}
            title={prompt.replace(/:.*/, '')}
            isOn={isOn}
          />
        );
      })}
    </>
  );
}

function ProviderPanel({
  doc,
  name,
  title,
  isOn,
}: {
  doc: Owner;
  name: string;
  title: string;
  isOn?: boolean;
}): ReactNode {
  const field = `providers.${name}`;
  // The API gives the callback URL only once credentials are set, but the provider asks for it
  // before it issues any.
  const callback = `${location.origin}${ROOT}social-login/${name}/callback`;
  const status = doc.providers?.[name] ? 'on' : 'on, inherited';
  return (
    <EditPanel
      doc={doc}
      form="set-providers"
      title={isOn ? `${title} (${status})` : title}
      lead={
        <>
          Callback URL:{' '}
          <Copyable text={callback} label={`callback URL for ${title}`} />
        </>
      }
      only={[field]}
      prompts={{
        [`${field}.clientId`]: 'Client id',
        [`${field}.clientSecret`]: 'Client secret',
      }}
    />
  );
}
