import { Box, Button, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue, useDisclosure } from '@mantine/hooks';
import { ChevronsUpDownIcon, NetworkIcon, SearchIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import type { Tenant } from '../api/documents.js';
import { filtered, hrefOf } from '../api/hal.js';
import { useHome, useOwnTenant, useTenant } from '../api/home.js';
import { Dialog } from '../parts/dialog.js';
import { Branch, Branches } from './tenant-tree.js';

/** Chooses the subtree that every list and count is about. */
export function TenantSwitcher(): ReactNode {
  const list = hrefOf(useHome(), 'tenant-collection');
  const { tenant, within } = useTenant();
  const [isOpen, dialog] = useDisclosure();
  const navigate = useNavigate();
  const section = useLocation().pathname.split('/')[1] ?? '';
  if (!list) return null;
  const choose = ({ id }: Tenant): void => {
    dialog.close();
    void navigate(filtered(`/${section}`, { in: id }));
  };
  const name = tenant?.name ?? (within ? 'Choose a tenant' : 'All tenants');
  return (
    <>
      <Button
        variant="default"
        miw={0}
        maw={320}
        onClick={dialog.open}
        leftSection={<NetworkIcon size={16} />}
        rightSection={<ChevronsUpDownIcon size={14} />}
        aria-label={`Switch tenant: ${name}`}
      >
        <Text inherit truncate>
          {name}
        </Text>
      </Button>
      {isOpen && (
        <Dialog
          onClose={dialog.close}
          closeOnClickOutside
          title="Switch tenant"
        >
          <Chooser list={list} onChoose={choose} />
        </Dialog>
      )}
    </>
  );
}

function Chooser({
  list,
  onChoose,
}: {
  list: string;
  onChoose: (tenant: Tenant) => void;
}): ReactNode {
  const [typed, setTyped] = useState('');
  const [q] = useDebouncedValue(typed.trim(), 200);
  const own = useOwnTenant();
  return (
    <Stack gap="sm">
      <TextInput
        data-autofocus
        type="search"
        aria-label="Search tenants"
        placeholder="Search by name"
        leftSection={<SearchIcon size={16} />}
        value={typed}
        onChange={(event) => {
          setTyped(event.target.value);
        }}
      />
      <Box mih={240} mah="60vh" style={{ overflowY: 'auto' }}>
        <Box component="ul" p={0} m={0} style={{ listStyle: 'none' }}>
          {own && !q ? (
            <Branch tenant={own} startsOpen onChoose={onChoose} />
          ) : (
            <Branches
              key={q}
              href={filtered(list, { q })}
              showsParents
              onChoose={onChoose}
            />
          )}
        </Box>
      </Box>
    </Stack>
  );
}
