import { MultiSelect, Select, type ComboboxItem } from '@mantine/core';
import { useDebouncedValue, useDisclosure } from '@mantine/hooks';
import type { InputEvent, ReactNode } from 'react';
import type { Doc, Filters } from '../api/hal.js';
import { hrefOf, itemsOf, titleOf } from '../api/hal.js';
import type { ResourceType } from '../api/home.js';
import { isId, useHome, useLookup } from '../api/home.js';
import { useList } from '../api/queries.js';
import { useParam } from '../url-state.js';
import type { FieldProps } from './field-props.js';
import { inputProps, listProps } from './field-props.js';
import type { Reading } from './typed.js';
import { Typed } from './typed.js';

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

export const NOT_CHOSEN: Reading = {
  fault:
    'has text that was not chosen from the list. Choose an entry, or delete the text',
};

/** Text in a picker's box, beside the ids that it holds. It stays until an entry is chosen. */
class SearchText extends Typed {
  constructor(
    text: string,
    readonly ids: string[],
    takesMany: boolean,
  ) {
    const id = text.trim();
    const value = takesMany ? [...new Set([...ids, id])] : id;
    super(isId(id) ? { value } : NOT_CHOSEN, text);
  }
}

/** A field that finds a resource by its name, or takes a pasted id. */
export function Picker(props: FieldProps): ReactNode {
  const { property, value, onChange } = props;
  const noun = resourceTypeOf(property.name) ?? 'user';
  const takesMany = property.format === 'lines';
  const ids = idsIn(value);
  const typed = value instanceof SearchText ? value.text : '';
  const search = useSearch(noun, { ids, typed, among: property.among });
  const shared = {
    ...inputProps(props),
    ...listProps(props),
    ...search,
    'data-autofocus': undefined,
    // The library's `onSearchChange` also fires when it empties the box on losing the focus.
    onInput: ({ currentTarget }: InputEvent<HTMLInputElement>): void => {
      const text = currentTarget.value;
      if (text.trim())
        onChange(new SearchText(text, takesMany ? ids : [], takesMany));
      else onChange(takesMany ? ids : null);
    },
    searchValue: typed,
    onChange,
  };
  if (takesMany)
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
      searchValue={
        search.data.find((one) => one.value === ids[0])?.label ?? typed
      }
      clearable
      clearButtonProps={{ 'aria-label': `Clear the ${noun}` }}
    />
  );
}

function idsIn(value: unknown): string[] {
  if (value instanceof SearchText) return value.ids;
  return [value]
    .flat()
    .filter((id) => typeof id === 'string')
    .filter(Boolean);
}

interface Search {
  ids: string[];
  typed: string;
  among?: Filters;
}

interface SearchProps {
  data: ComboboxItem[];
  searchable: true;
  filter: <Option>(input: { options: Option[] }) => Option[];
  onDropdownOpen: () => void;
  nothingFoundMessage: string;
}

/** The picker's options: the chosen resources, and those that match the typed text. */
function useSearch(
  noun: ResourceType,
  { ids, typed, among }: Search,
): SearchProps {
  const [isOpen, dropdown] = useDisclosure();
  const list = hrefOf(useHome(), `${noun}-collection`);
  const [within] = useParam('in');
  const chosen = useLookup(noun, ids);
  const labelFor = (id: string): string => labelOf(chosen(id)) ?? id;
  const [q] = useDebouncedValue(typed.trim().slice(0, 200), 200);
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
    data: [...labels].map(([value, label]) => ({ value, label })),
    searchable: true,
    // The server has done the searching.
    filter: ({ options }) => options,
    onDropdownOpen: dropdown.open,
    nothingFoundMessage: isFetching
      ? 'Searching…'
      : `No ${noun} found. An id works too.`,
  };
}

function labelOf(doc?: Doc & { email?: string | null }): string | undefined {
  return doc && (doc.email ? `${titleOf(doc)} (${doc.email})` : titleOf(doc));
}
