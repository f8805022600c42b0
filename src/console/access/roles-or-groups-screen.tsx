import type { ReactNode } from 'react';
import type { RoleOrGroup } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { useHome, useTenant } from '../api/home.js';
import { CreateButton } from '../forms/create-button.js';
import { useCreateForm } from '../forms/use-create-form.js';
import { Searchable } from '../lists/filters.js';
import type { Column } from '../lists/item-table.js';
import { idColumn } from '../lists/item-table.js';
import { Paged, usePaging } from '../lists/paged.js';
import { ResourceLink, useResourceLinks } from '../parts/resource-link.js';
import { Panel, Screen, Unavailable } from '../parts/screen.js';
import { Grants, TwoLines } from '../parts/values.js';

const words = {
  role: {
    title: 'Roles',
    hint: 'A role is a named set of privileges and path rules.',
  },
  group: {
    title: 'Groups',
    hint: "A group's members all hold its privileges and roles.",
  },
};

/** The list of roles, or of groups. */
export function RolesOrGroupsScreen({
  noun,
}: {
  noun: 'role' | 'group';
}): ReactNode {
  const href = hrefOf(useHome(), `${noun}-collection`, {
    within: useTenant().within,
  });
  const paging = usePaging<RoleOrGroup>(href, ['q']);
  const createForm = useCreateForm(noun, paging.query.data);
  const columns = useColumns(paging.items);
  if (!href) return <Unavailable />;
  const { title, hint } = words[noun];
  return (
    <Screen
      title={title}
      actions={
        <CreateButton
          {...createForm}
          only={['name', 'description', 'app']}
          prompts={{ app: 'App, if it is only for its users' }}
        />
      }
    >
      <Panel>
        <Searchable>
          <Paged
            paging={paging}
            columns={columns}
            empty={[`No ${noun}s yet`, hint]}
          />
        </Searchable>
      </Panel>
    </Screen>
  );
}

function useColumns(items: RoleOrGroup[]): Column<RoleOrGroup>[] {
  const tenantLink = useResourceLinks(
    'tenant',
    items.map(({ tenant }) => tenant),
  );
  return [
    {
      label: 'Name',
      cell: (item) => (
        <TwoLines second={item.description}>
          <ResourceLink doc={item} />
        </TwoLines>
      ),
    },
    {
      label: 'Own privileges',
      cell: ({ privileges, roles = [] }) =>
        privileges && (
          <TwoLines second={roles.length > 0 && `Roles: ${roles.length}`}>
            <Grants map={privileges} most={3} />
          </TwoLines>
        ),
    },
    {
      label: 'Tenant',
      isMinor: true,
      cell: ({ tenant }) => tenantLink(tenant),
    },
    idColumn,
  ];
}
