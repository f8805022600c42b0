import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { inWords } from '../parts/values.js';
import type { FileColumn } from './import-documents.js';

interface Props {
  columns: FileColumn[];
  uses: string[];
  isOpen: boolean;
  /** Each is `COLUMN=USE`. */
  map: string[];
  onChange: (map: string[]) => void;
}

const labels: Partial<Record<string, string>> = {
  attribute: 'Keep as an attribute',
  attributes: 'Attributes, as JSON',
  ignore: 'Leave out',
  secret: 'Left out: looks secret',
};

export function ColumnUses({
  columns,
  uses,
  isOpen,
  map,
  onChange,
}: Props): ReactNode {
  if (columns.length === 0) return null;
  return (
    <details open={isOpen}>
      <summary>Columns</summary>
      <div className="columns">
        {columns.map(({ name, use }, at) => {
          const line = map.findLast((one) => split(one).column === name.trim());
          const value = line ? split(line).use : use;
          return (
            <NativeSelect
              key={at}
              label={name}
              value={value}
              data={[...new Set([...uses, use, value])].map(choiceOf)}
              onChange={({ target }) => {
                onChange(withUse(map, name.trim(), target.value));
              }}
            />
          );
        })}
      </div>
    </details>
  );
}

function split(line: string): { column: string; use: string } {
  const at = line.lastIndexOf('=');
  return { column: line.slice(0, at).trim(), use: line.slice(at + 1).trim() };
}

function withUse(map: string[], column: string, use: string): string[] {
  const others = map.filter((line) => split(line).column !== column);
  // The server assigns the use `secret` by itself, and a client cannot ask for it.
  return use === 'secret' ? others : [...others, `${column}=${use}`];
}

function choiceOf(value: string): { value: string; label: string } {
  const [, name] = /^attributes\.(.+)$/.exec(value) ?? [];
  const label = name ? `Keep as ${name}` : (labels[value] ?? inWords(value));
  return { value, label };
}
