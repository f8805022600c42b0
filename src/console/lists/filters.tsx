import { Box, Group, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { SearchIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Doc, Property } from '../api/hal.js';
import { Field } from '../forms/field.js';
import { faultIn, textIn, Typed, valueIn } from '../forms/typed.js';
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
  const properties = list?._templates?.search?.properties ?? [];
  return names
    .flatMap((name) => properties.filter((property) => property.name === name))
    .map((property) => <Filter key={property.name} property={property} />);
}

/** The URL holds a filter's value. Text that has no value stays in the box, and filters nothing. */
function Filter({ property }: { property: Property }): ReactNode {
  const [inUrl] = useParam(property.name);
  const setParams = useSetParams();
  const [typed, setTyped] = useState<Typed>();
  const [isTyping, setIsTyping] = useState(false);
  // The URL follows the typing a moment later, and also changes when the user goes back.
  const held =
    typed && (isTyping || textIn(valueIn(typed)) === inUrl) ? typed : inUrl;
  const fault = !isTyping && faultIn(held);
  const change = (value: unknown): void => {
    const wanted = textIn(valueIn(value));
    setTyped(value instanceof Typed ? value : undefined);
    setIsTyping(value instanceof Typed);
    if (wanted !== textIn(valueIn(held)))
      setParams({ [property.name]: wanted, cursor: null });
  };
  return (
    <Box
      flex="1 1 9rem"
      onBlur={() => {
        setIsTyping(false);
      }}
      onKeyDown={({ key }) => {
        if (key === 'Enter') setIsTyping(false);
      }}
    >
      <Field
        property={property}
        isFilter
        value={held}
        error={fault ? `This ${fault}. It filters nothing yet.` : undefined}
        onChange={change}
      />
    </Box>
  );
}
