import { MultiSelect, Select, type ComboboxItem } from '@mantine/core';
import { useDebouncedValue, useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Doc, Filters } from '../api/hal.js';
import { hrefOf, itemsOf, titleOf } from '../api/hal.js';
import type { ResourceType } from '../api/home.js';
import { isId, useHome, useLookup } from '../api/home.js';
import { useList } from '../api/queries.js';
import { useParam } from '../url-state.js';
import type { FieldProps } from './field-props.js';
import { inputProps } from './field-props.js';

const resourceTypes: Partial<Record<string, ResourceType>> = {
  app: 'app',
  user: 'user',
  actor: 'user',
  memberHref: 'user',
  roles: 'role',
  defaultRole: 'role',
};

/** The type of resource whose ids a field holds, if it holds any. */
export function resourceTypeOf(field: string): ResourceType | undefined {
  return resourceTypes[field];
}

/** A field that finds a resource by its name, or takes a pasted id. */
export function Picker(props: FieldProps): ReactNode {
  const { property, value, onChange } = props;
  const noun = resourceTypeOf(property.name) ?? 'user';
  const ids = [value]
    .flat()
    .filter((id) => typeof id === 'string')
    .filter(Boolean);
  const [typed, setTyped] = useState('');
  const [isOpen, dropdown] = useDisclosure();
  const { options, isFetching } = useOptions(noun, {
    ids,
    typed,
    isOpen,
    among: property.among,
  });
  const shared = {
    ...inputProps(props),
    'data-autofocus': undefined,
    data: options,
    searchable: true,
    // The server has done the searching.
    filter: <Option,>({ options: all }: { options: Option[] }): Option[] => all,
    onSearchChange: setTyped,
    onDropdownOpen: dropdown.open,
    nothingFoundMessage: isFetching
      ? 'Searching…'
      : `No ${noun} found. An id works too.`,
    onChange,
  };
  if (property.format === 'lines')
    return (
      <MultiSelect
        {...shared}
        label="Roles"
        required={false}
        className="wide"
        value={ids}
      />
    );
  return (
    <Select
      {...shared}
      value={ids[0] ?? null}
      clearable
      clearButtonProps={{ 'aria-label': `Clear the ${noun}` }}
    />
  );
}

interface Search {
  ids: string[];
  typed: string;
  isOpen: boolean;
  among?: Filters;
}

/** The picker's options: the chosen resources, and those that match the typed text. */
function useOptions(
  noun: ResourceType,
  { ids, typed, isOpen, among }: Search,
): { options: ComboboxItem[]; isFetching: boolean } {
  const list = hrefOf(useHome(), `${noun}-collection`);
  const [within] = useParam('in');
  const chosen = useLookup(noun, ids);
  const labelFor = (id: string): string => labelOf(chosen(id)) ?? id;
  const [q] = useDebouncedValue(
    ids.some((id) => labelFor(id) === typed) ? '' : typed.trim().slice(0, 200),
    200,
  );
  const { data, isFetching } = useList(isOpen ? list : undefined, {
    // Roles are not limited to the chosen tenant, since a role may come from a tenant above it.
    ...(among ?? (noun === 'role' ? {} : { within })),
    ...(isId(q) ? { id: q } : { q }),
    limit: 20,
  });
  const labels = new Map(
    [...ids, ...(isId(q) ? [q] : [])].map((id) => [id, labelFor(id)]),
  );
  for (const item of itemsOf(data))
    labels.set(item.id ?? '', labelOf(item) ?? '');
  return {
    options: [...labels].map(([value, label]) => ({ value, label })),
    isFetching,
  };
}

function labelOf(doc?: Doc & { email?: string | null }): string | undefined {
  return doc && (doc.email ? `${titleOf(doc)} (${doc.email})` : titleOf(doc));
}
