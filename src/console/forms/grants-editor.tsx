import { TagsInput, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Doc } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import { useHome } from '../api/home.js';
import { useDoc } from '../api/queries.js';
import { TwoLines } from '../parts/values.js';
import type { FieldProps } from './field-props.js';
import { incompleteRow, Rows } from './rows.js';
import type { Reading } from './typed.js';
import { Typed } from './typed.js';

type Grant = [resource: string, privileges: string[]];

/** The built-in privileges, each with its description. */
type BuiltIn = Record<string, string>;

/** Grants that are being edited, in which a resource may for now be blank or repeated. */
class GrantsDraft extends Typed {
  constructor(readonly rows: Grant[]) {
    super(readGrants(rows));
  }
}

function readGrants(rows: Grant[]): Reading {
  const map = new Map<string, string[]>();
  for (const [at, [text, privileges]] of rows.entries()) {
    const resource = text.trim();
    if (privileges.length === 0) return incompleteRow(at, 'privilege');
    if (!resource) return incompleteRow(at, 'resource');
    map.set(resource, [...(map.get(resource) ?? []), ...privileges]);
  }
  return { value: Object.fromEntries(map) };
}

export function GrantsEditor({
  property,
  value,
  onChange,
  error,
}: FieldProps): ReactNode {
  const builtIn =
    useDoc<Doc & { builtIn: BuiltIn }>(
      hrefOf(useHome(), 'privilege-collection'),
    ).data?.builtIn ?? {};
  return (
    <Rows
      legend={property.prompt}
      hint="A resource is * for all that is in reach, or a URL. A privilege is a built-in one, or any name of your own."
      error={error}
      noun="grant"
      rows={grantsIn(value)}
      blank={['*', []]}
      onChange={(changed) => {
        onChange(new GrantsDraft(changed));
      }}
    >
      {(grant, set) => (
        <GrantInputs
          grant={grant}
          builtIn={builtIn}
          isRefused={Boolean(error)}
          onChange={set}
        />
      )}
    </Rows>
  );
}

/** The field holds the server's map until it is first edited. */
function grantsIn(value: unknown): Grant[] {
  if (value instanceof GrantsDraft) return value.rows;
  return Object.entries(value ?? {}).map(([resource, privileges]) => [
    resource,
    Array.isArray(privileges) ? privileges.map(String) : [],
  ]);
}

interface GrantProps {
  grant: Grant;
  builtIn: BuiltIn;
  isRefused: boolean;
  onChange: (grant: Grant) => void;
}

function GrantInputs({
  grant: [resource, privileges],
  builtIn,
  isRefused,
  onChange,
}: GrantProps): ReactNode {
  return (
    <>
      <PrivilegesInput
        names={privileges}
        builtIn={builtIn}
        isMarked={isRefused && privileges.length === 0}
        onChange={(names) => {
          onChange([resource, names]);
        }}
      />
      <TextInput
        flex="1 1 10rem"
        aria-label="Resource"
        leftSection={
          <Text size="sm" c="dimmed">
            on
          </Text>
        }
        value={resource}
        error={isRefused && !resource.trim()}
        onChange={({ target }) => {
          onChange([target.value, privileges]);
        }}
      />
    </>
  );
}

interface PrivilegesProps {
  names: string[];
  builtIn: BuiltIn;
  isMarked: boolean;
  onChange: (names: string[]) => void;
}

function PrivilegesInput({
  names,
  builtIn,
  isMarked,
  onChange,
}: PrivilegesProps): ReactNode {
  return (
    <TagsInput
      flex="2 1 12rem"
      aria-label="Privileges"
      placeholder="Privilege"
      splitChars={[',', ' ', '\n']}
      data={Object.keys(builtIn)}
      value={names}
      error={isMarked}
      openOnFocus={!isMarked}
      // The library would drop a name that differs from another only in case.
      isDuplicate={(name, others) => others.includes(name)}
      renderOption={({ option }) => (
        <div>
          <TwoLines second={builtIn[option.value]}>{option.value}</TwoLines>
        </div>
      )}
      // Text becomes a name when the box is left. It counts as an edit before that, so that the
      // form's button is enabled.
      onInput={() => {
        onChange(names);
      }}
      onChange={(changed) => {
        onChange(changed.flatMap((text) => text.match(/[^\s,]+/g) ?? []));
      }}
    />
  );
}
