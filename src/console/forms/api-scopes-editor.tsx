import {
  Checkbox,
  Fieldset,
  Input,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { GrantMap, ResourceServer } from '../api/documents.js';
import type { Filters } from '../api/hal.js';
import { hrefOf, itemsOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { useList } from '../api/queries.js';
import { Loaded } from '../parts/states.js';
import type { FieldProps } from './field-props.js';

const SHOWN_APIS = 10;

interface Choice {
  identifier: string;
  chosen: string[];
  /** The scopes that were chosen when the form was loaded, which the API may have lost since. */
  stored: string[];
  onChange: (names: string[]) => void;
}

/** A choice among the scopes of the APIs that `property.among` selects. */
export function ApiScopesEditor(props: FieldProps): ReactNode {
  const { among } = props.property;
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed.trim().slice(0, 200), 200);
  const query = useApis({ ...among, q, limit: SHOWN_APIS });
  const isSearchable =
    Boolean(typed) ||
    query.isPlaceholderData ||
    (query.data?.total ?? 0) > SHOWN_APIS;
  return (
    <Stack className="wide">
      {isSearchable && (
        <TextInput
          type="search"
          aria-label="Find an API by name"
          placeholder="Find an API by name"
          description={`Up to ${SHOWN_APIS} are shown, besides those that you have chosen from.`}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
          }}
          onKeyDown={(event) => {
            // It would submit the form.
            if (event.key === 'Enter') event.preventDefault();
          }}
        />
      )}
      <Loaded query={query}>
        {(list) => <Choices {...props} listed={itemsOf(list)} />}
      </Loaded>
      {props.error && <Input.Error>{props.error}</Input.Error>}
    </Stack>
  );
}

function useApis(filters: Filters): ReturnType<typeof useList<ResourceServer>> {
  return useList(hrefOf(useHome(), 'resource-server-collection'), filters);
}

function mapIn(value: unknown): Map<string, string[]> {
  return new Map(
    Object.entries(value ?? {}).map(([identifier, names]) => [
      identifier,
      Array.isArray(names) ? names.map(String) : [],
    ]),
  );
}

function Choices({
  property,
  value,
  listed,
  onChange,
}: FieldProps & { listed: ResourceServer[] }): ReactNode {
  const [chosen, stored] = [mapIn(value), mapIn(property.value)];
  const apis = new Map(listed.map((api) => [api.identifier, api]));
  const identifiers = new Set([
    ...apis.keys(),
    ...stored.keys(),
    ...chosen.keys(),
  ]);
  if (identifiers.size === 0)
    return (
      <Text size="sm" c="dimmed">
        No API was found in this app's tenant.
      </Text>
    );
  return [...identifiers].map((identifier) => {
    const api = apis.get(identifier);
    const choice: Choice = {
      identifier,
      chosen: chosen.get(identifier) ?? [],
      stored: stored.get(identifier) ?? [],
      onChange(names) {
        const changed: GrantMap = Object.fromEntries(
          [...new Map(chosen).set(identifier, names)].filter(
            ([other]) => other !== identifier || names.length > 0,
          ),
        );
        onChange(changed);
      },
    };
    return api ? (
      <ScopeBoxes key={identifier} api={api} {...choice} />
    ) : (
      <UnlistedApi key={identifier} among={property.among} {...choice} />
    );
  });
}

/** An API of which scopes are chosen, but which is deleted or is not among the search's results. */
function UnlistedApi({
  among,
  ...choice
}: Choice & { among?: Filters }): ReactNode {
  const { identifier } = choice;
  return (
    <Loaded query={useApis({ ...among, identifier })}>
      {(list) => (
        <ScopeBoxes
          api={itemsOf(list).find((api) => api.identifier === identifier)}
          {...choice}
        />
      )}
    </Loaded>
  );
}

function ScopeBoxes({
  api,
  identifier,
  chosen,
  stored,
  onChange,
}: Choice & { api?: ResourceServer }): ReactNode {
  const scopes = new Map(Object.entries(api?.scopes ?? {}));
  const names = [...new Set([...scopes.keys(), ...stored, ...chosen])];
  return (
    <Fieldset
      legend={api?.name ?? 'A deleted API'}
      variant="unstyled"
      styles={{ legend: { fontWeight: 600, marginBottom: 0 } }}
    >
      <Text size="xs" c="dimmed" mb="xs">
        {identifier}
        {names.length === 0 && ' has no scopes.'}
      </Text>
      <div className="choices">
        {names.map((name) => (
          <Checkbox
            key={name}
            label={name}
            description={scopes.get(name) ?? 'This scope no longer exists.'}
            checked={chosen.includes(name)}
            onChange={({ target }) => {
              const others = chosen.filter((other) => other !== name);
              onChange(target.checked ? [...others, name] : others);
            }}
          />
        ))}
      </div>
    </Fieldset>
  );
}
