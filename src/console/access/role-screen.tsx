import type { ReactNode } from 'react';
import type { RoleOrGroup } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { EditPanel } from '../forms/edit-panel.js';
import { Detail } from '../parts/detail.js';
import { InTenant } from '../parts/resource-link.js';
import { UsersPanel } from '../users/users-panel.js';

export function RoleScreen(): ReactNode {
  return (
    <Detail<RoleOrGroup> list={{ label: 'Roles', rel: 'role-collection' }}>
      {(role) => {
        const users = hrefOf(role, 'user-collection');
        return {
          facts: <InTenant id={role.tenant} />,
          actions: ['delete'],
          tabs: [
            {
              label: 'Privileges',
              content: (
                <EditPanel
                  doc={role}
                  title="What it allows"
                  only={['privileges', 'rules']}
                />
              ),
            },
            {
              label: 'Users',
              content: users && (
                <UsersPanel
                  href={users}
                  title="Users who hold it in their own name"
                />
              ),
            },
            {
              label: 'Settings',
              content: (
                <EditPanel
                  doc={role}
                  title="Settings"
                  only={['name', 'description', 'shareable', 'metadata']}
                />
              ),
            },
          ],
        };
      }}
    </Detail>
  );
}
