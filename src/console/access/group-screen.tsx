import type { ReactNode } from 'react';
import type { RoleOrGroup, User } from '../api/documents.js';
import type { Doc, Template } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import { Actions } from '../forms/actions.js';
import { EditPanel } from '../forms/edit-panel.js';
import { Detail } from '../parts/detail.js';
import { InTenant } from '../parts/resource-link.js';
import { UsersPanel } from '../users/users-panel.js';

export function GroupScreen(): ReactNode {
  return (
    <Detail<RoleOrGroup> list={{ label: 'Groups', rel: 'group-collection' }}>
      {(group) => ({
        facts: <InTenant id={group.tenant} />,
        actions: ['delete'],
        tabs: [
          {
            label: 'Members',
            content: hrefOf(group, 'member-collection') && (
              <Members group={group} />
            ),
          },
          {
            label: 'Privileges',
            content: group.privileges && (
              <EditPanel
                doc={group}
                title="What its members hold"
                only={['roles', 'privileges']}
              />
            ),
          },
          {
            label: 'Settings',
            content: (
              <EditPanel
                doc={group}
                title="Settings"
                only={['name', 'description']}
              />
            ),
          },
        ],
      })}
    </Detail>
  );
}

function Members({ group }: { group: RoleOrGroup }): ReactNode {
  const leave = group._templates?.['remove-member'];
  return (
    <UsersPanel
      href={hrefOf(group, 'member-collection') ?? ''}
      title="Members"
      actions={
        <Actions
          doc={group}
          names={['add-member']}
          prompts={{ memberHref: 'User' }}
          among={{ pool: group.pool }}
        />
      }
      rowActions={
        leave &&
        ((user): ReactNode => (
          <Actions doc={removalOf(user, leave)} isRow names={['leave']} />
        ))
      }
    />
  );
}

/** The group's form, filled in for one member. */
function removalOf(user: User, template: Template): Doc {
  return {
    ...user,
    _templates: {
      leave: {
        ...template,
        title: 'Remove',
        properties: template.properties.map((one) => ({
          value: user._links.self.href,
          ...one,
          type: 'hidden',
        })),
      },
    },
  };
}
