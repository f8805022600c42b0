import { Group, Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Doc } from '../api/hal.js';
import { ShortId } from '../parts/copying.js';
import { Timestamp } from '../parts/values.js';

export interface Column<Item> {
  label: string;
  cell: (item: Item) => ReactNode;
  /** Left out on a phone. */
  isMinor?: boolean;
}

interface Props<Item> {
  items: Item[];
  columns: Column<Item>[];
  /** What can be done to an item. */
  actions?: (item: Item) => ReactNode;
}

export const idColumn: Column<Doc> = {
  label: 'Id',
  isMinor: true,
  cell: ({ id }) => id && <ShortId id={id} />,
};

export function timeColumn<Item>(
  label: string,
  timeOf: (item: Item) => string | null | undefined,
): Column<Item> {
  return {
    label,
    isMinor: true,
    cell: (item) => <Timestamp time={timeOf(item)} />,
  };
}

export function ItemTable<Item extends Doc>(props: Props<Item>): ReactNode {
  return <PlainTable {...props} keyOf={(item) => item._links.self.href} />;
}

/** A table whose rows need not be HAL documents. */
export function PlainTable<Item>({
  items,
  columns,
  actions,
  keyOf,
}: Props<Item> & { keyOf?: (item: Item) => string }): ReactNode {
  const classOf = ({ isMinor }: Column<Item>): string | undefined =>
    isMinor ? 'minor' : undefined;
  return (
    <Table highlightOnHover verticalSpacing="xs">
      <Table.Thead>
        <Table.Tr>
          {columns.map((column) => (
            <Table.Th key={column.label} className={classOf(column)}>
              {column.label}
            </Table.Th>
          ))}
          {actions && (
            <Table.Th>
              <VisuallyHidden>Actions</VisuallyHidden>
            </Table.Th>
          )}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {items.map((item, at) => (
          <Table.Tr key={keyOf?.(item) ?? at}>
            {columns.map((column) => (
              <Table.Td key={column.label} className={classOf(column)}>
                {column.cell(item)}
              </Table.Td>
            ))}
            {actions && (
              <Table.Td>
                <Group gap={4} justify="flex-end" wrap="nowrap">
                  {actions(item)}
                </Group>
              </Table.Td>
            )}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
