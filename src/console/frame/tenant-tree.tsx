import { ActionIcon, Box, Button, Group, NavLink, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { ChevronDownIcon, ChevronRightIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tenant } from '../api/documents.js';
import type { Doc } from '../api/hal.js';
import { cursorIn, hrefOf, itemsOf, titleOf } from '../api/hal.js';
import { useLookup, useTenant } from '../api/home.js';
import { useList } from '../api/queries.js';

const PAGE_SIZE = 30;

interface Choosing {
  onChoose: (tenant: Tenant) => void;
}

/** One tenant in the tree. Its children are fetched when it is opened. */
export function Branch({
  tenant,
  parent,
  startsOpen = false,
  onChoose,
}: Choosing & {
  tenant: Tenant;
  parent?: Doc;
  startsOpen?: boolean;
}): ReactNode {
  const [isOpen, { toggle }] = useDisclosure(startsOpen);
  const children = hrefOf(tenant, 'tenant-collection');
  const isCurrent = useTenant().tenant?.id === tenant.id;
  return (
    <li>
      <Group gap={2} wrap="nowrap">
        <ActionIcon
          variant="subtle"
          color="gray"
          onClick={toggle}
          aria-expanded={isOpen}
          aria-label={`Tenants in ${tenant.name}`}
        >
          {isOpen ? (
            <ChevronDownIcon size={16} />
          ) : (
            <ChevronRightIcon size={16} />
          )}
        </ActionIcon>
        <NavLink
          component="button"
          py={4}
          label={tenant.name}
          description={parent && `in ${titleOf(parent)}`}
          active={isCurrent}
          onClick={() => {
            onChoose(tenant);
          }}
        />
      </Group>
      {isOpen && children && (
        <Box component="ul" pl="md" m={0} style={{ listStyle: 'none' }}>
          <Branches href={children} onChoose={onChoose} />
        </Box>
      )}
    </li>
  );
}

interface Page extends Choosing {
  href: string;
  cursor?: string;
  showsParents?: boolean;
}

/** One page of tenants, and on request the next. */
export function Branches(page: Page): ReactNode {
  const { href, cursor, showsParents, onChoose } = page;
  const { data, error } = useList<Tenant>(href, {
    sort: 'name',
    limit: PAGE_SIZE,
    cursor,
  });
  const tenants = itemsOf(data);
  const parentOf = useLookup(
    'tenant',
    showsParents ? tenants.map(({ parent }) => parent) : [],
  );
  if (!data || tenants.length === 0) {
    return (
      <Text component="li" size="sm" c="dimmed" pl={42} py={4}>
        {error?.message ?? (data ? 'No tenants.' : 'Loading…')}
      </Text>
    );
  }
  return (
    <>
      {tenants.map((tenant) => (
        <Branch
          key={tenant.id}
          tenant={tenant}
          parent={parentOf(tenant.parent)}
          onChoose={onChoose}
        />
      ))}
      <NextPage {...page} cursor={cursorIn(data)} total={data.total} />
    </>
  );
}

/** A button that is replaced by the next page when pressed. Without a cursor, there is no next page. */
function NextPage({ total, ...page }: Page & { total: number }): ReactNode {
  const [isShown, { open }] = useDisclosure();
  if (!page.cursor) return null;
  if (isShown) return <Branches {...page} />;
  return (
    <li>
      <Button variant="subtle" size="compact-sm" ml={34} onClick={open}>
        Show more of the {total.toLocaleString()}
      </Button>
    </li>
  );
}
