import { Box, Group, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { SearchIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import type { Doc } from '../api/hal.js';
import { Field } from '../forms/field.js';
import { useParam, useSetParams } from '../url-state.js';

/** A list, below a box that searches it. */
export function Searchable({
  label = 'Search by name',
  children,
}: {
  label?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <Group>
        <SearchBox label={label} />
      </Group>
      {children}
    </>
  );
}

/** Searches as one types. */
export function SearchBox({ label }: { label: string }): ReactNode {
  const [q] = useParam('q');
  const setParams = useSetParams();
  const [typed, setTyped] = useState<string>();
  const search = useDebouncedCallback((text: string) => {
    setParams({ q: text.trim(), cursor: null }, true);
  }, 200);
  return (
    <TextInput
      type="search"
      flex="2 1 14rem"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      leftSection={<SearchIcon size={16} />}
      value={typed ?? q}
      onChange={({ target }) => {
        setTyped(target.value);
        search(target.value);
      }}
      onBlur={() => {
        search.flush();
        setTyped(undefined);
      }}
    />
  );
}

/** Renders the named filters, as far as the list's search form has them. */
export function FilterFields({
  list,
  names,
}: {
  list?: Doc;
  names: string[];
}): ReactNode {
  const [params] = useSearchParams();
  const setParams = useSetParams();
  const properties = list?._templates?.search?.properties ?? [];
  return names
    .flatMap((name) => properties.filter((property) => property.name === name))
    .map((property) => (
      <Box key={property.name} flex="1 1 9rem">
        <Field
          property={property}
          isFilter
          value={params.get(property.name)}
          onChange={(value) => {
            setParams({
              [property.name]: typeof value === 'string' ? value : null,
              cursor: null,
            });
          }}
        />
      </Box>
    ));
}
