import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { User } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { useHome, useTenant } from '../api/home.js';
import { CreateButton } from '../forms/create-button.js';
import { useCreateForm } from '../forms/use-create-form.js';
import { FilterFields, SearchBox } from '../lists/filters.js';
import { usePaging } from '../lists/paged.js';
import { Panel, Screen, Unavailable } from '../parts/screen.js';
import { NEW_USER_FIELDS } from './new-user-fields.js';
import { UserTable } from './user-table.js';

const FILTERS = ['status', 'kind', 'app', 'sort'];

export function UsersScreen(): ReactNode {
  const href = hrefOf(useHome(), 'user-collection', {
    within: useTenant().within,
  });
  const paging = usePaging<User>(href, ['q', ...FILTERS]);
  const createForm = useCreateForm('user', paging.query.data);
  if (!href) return <Unavailable />;
  const prompts = { app: 'App (none for a member of staff)' };
  return (
    <Screen
      title="Users"
      actions={
        <CreateButton
          {...createForm}
          prompts={prompts}
          only={[...NEW_USER_FIELDS, 'app']}
        />
      }
    >
      <Panel>
        <Group gap="xs" align="flex-start">
          <SearchBox label="Search by name or address" />
          <FilterFields list={paging.query.data} names={FILTERS} />
        </Group>
        <UserTable
          paging={paging}
          empty={[
            'No users yet',
            'Those who sign up in an app appear here, and so do staff.',
          ]}
        />
      </Panel>
    </Screen>
  );
}
