import {
  Button,
  CloseButton,
  Fieldset,
  Group,
  Input,
  Stack,
  Text,
} from '@mantine/core';
import { PlusIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Reading } from './typed.js';

interface RowsProps<Row> {
  legend: string;
  hint: string;
  error?: string;
  noun: string;
  rows: Row[];
  blank: NoInfer<Row>;
  onChange: (rows: Row[]) => void;
  children: (row: Row, set: (row: Row) => void) => ReactNode;
}

export function incompleteRow(at: number, missing: string): Reading {
  return {
    fault: `has no ${missing} in row ${at + 1}. Complete the row, or remove it`,
  };
}

/** A list that is edited row by row. */
export function Rows<Row>({
  legend,
  hint,
  error,
  noun,
  rows,
  blank,
  onChange,
  children,
}: RowsProps<Row>): ReactNode {
  return (
    <Fieldset
      legend={legend}
      variant="unstyled"
      className="wide"
      styles={{ legend: { fontWeight: 600, marginBottom: 0 } }}
    >
      <Stack gap="xs" align="stretch">
        <Text size="xs" c="dimmed">
          {hint}
        </Text>
        {rows.map((row, at) => (
          <RemovableRow
            key={at}
            noun={noun}
            onRemove={() => {
              onChange(rows.toSpliced(at, 1));
            }}
          >
            {children(row, (changed) => {
              onChange(rows.with(at, changed));
            })}
          </RemovableRow>
        ))}
        {error && <Input.Error>{error}</Input.Error>}
        <AddButton
          noun={noun}
          onAdd={() => {
            onChange([...rows, blank]);
          }}
        />
      </Stack>
    </Fieldset>
  );
}

function RemovableRow({
  noun,
  onRemove,
  children,
}: {
  noun: string;
  onRemove: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <Group gap="xs" wrap="nowrap">
      <Group gap="xs" flex={1}>
        {children}
      </Group>
      <CloseButton
        aria-label={`Remove this ${noun}`}
        onClick={({ detail }) => {
          // The second click of a double click would land on the row that has moved up.
          if (detail < 2) onRemove();
        }}
      />
    </Group>
  );
}

function AddButton({
  noun,
  onAdd,
}: {
  noun: string;
  onAdd: () => void;
}): ReactNode {
  return (
    <Button
      w="fit-content"
      size="xs"
      variant="default"
      leftSection={<PlusIcon size={14} />}
      onClick={onAdd}
    >
      Add a {noun}
    </Button>
  );
}
