import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { User } from '../api/documents.js';
import { hrefOf } from '../api/hal.js';
import { EditPanel } from '../forms/edit-panel.js';
import { LogPanel } from '../log/log-panel.js';
import { Copyable } from '../parts/copying.js';
import { Detail } from '../parts/detail.js';
import { ResourceLinkById } from '../parts/resource-link.js';
import type { TabSpec } from '../parts/tab-set.js';
import { inWords, Timestamp } from '../parts/values.js';
import { ApiKeysPanel } from './api-keys-panel.js';
import { FactorsPanel } from './factors-panel.js';
import { IdentitiesPanel } from './identities-panel.js';
import { PermissionsPanel } from './permissions-panel.js';
import { SessionsPanel } from './sessions-panel.js';
import { SharesPanel } from './shares-panel.js';
import { UserAccess } from './user-access.js';
import { UserStatus } from './user-status.js';

const PROFILE = [
  'nickname',
  'name',
  'givenName',
  'middleName',
  'familyName',
  'birthdate',
  'gender',
  'locale',
  'zoneinfo',
  'picture',
  'address',
];

export function UserScreen(): ReactNode {
  return (
    <Detail<User> list={{ label: 'Users', rel: 'user-collection' }}>
      {(user) => ({
        facts: <UserFacts user={user} />,
        actions: [
          'unlock',
          'activate',
          'set-password',
          'deactivate',
          'set-expiry',
          'delete',
        ],
        tabs: tabsOf(user),
      })}
    </Detail>
  );
}

function UserFacts({ user }: { user: User }): ReactNode {
  return (
    <>
      <UserStatus user={user} />
      {user.kind !== 'person' && (
        <Badge color="gray">{inWords(user.kind)}</Badge>
      )}
      {user.email && <span>{user.email}</span>}
      <span>
        {user.app ? (
          <>
            User of <ResourceLinkById noun="app" id={user.app} />
          </>
        ) : (
          <>
            Staff of <ResourceLinkById noun="tenant" id={user.tenant} />
          </>
        )}
      </span>
      <span>
        Joined <Timestamp time={user.createdAt} />
      </span>
      {user.sourceId && (
        <span>
          Source id <Copyable text={user.sourceId} label="source id" />
        </span>
      )}
      {user.expiresAt && (
        <span>
          Expires <Timestamp time={user.expiresAt} />
        </span>
      )}
    </>
  );
}

function tabsOf(user: User): TabSpec[] {
  return [
    {
      label: 'Profile',
      content: <EditPanel doc={user} title="Profile" only={PROFILE} />,
    },
    { label: 'Attributes', content: <Attributes user={user} /> },
    {
      label: 'Identities',
      content: panelAt(user, 'identity-collection', IdentitiesPanel),
    },
    { label: 'Factors', content: factorsOf(user) },
    { label: 'Sessions', content: sessionsOf(user) },
    {
      label: 'Privileges',
      content: user.privileges && <UserAccess user={user} />,
    },
    {
      label: 'Shares',
      content: panelAt(user, 'share-collection', SharesPanel),
    },
    { label: 'Log', content: panelAt(user, 'auth-log', LogPanel) },
  ];
}

function Attributes({ user }: { user: User }): ReactNode {
  return (
    <EditPanel
      doc={user}
      title="Attributes"
      lead="Free data, which the app's schema may constrain."
      only={['attributes', 'tags']}
    />
  );
}

function factorsOf(user: User): ReactNode {
  const factors = panelAt(user, 'auth-factor-collection', FactorsPanel);
  return (
    factors && (
      <>
        {factors}
        {panelAt(user, 'api-key-collection', ApiKeysPanel)}
      </>
    )
  );
}

function sessionsOf(user: User): ReactNode {
  const sessions = panelAt(user, 'active-sessions', SessionsPanel);
  return (
    sessions && (
      <>
        {sessions}
        {panelAt(user, 'app-permission-collection', PermissionsPanel)}
      </>
    )
  );
}

/** This is not a component, because a tab is hidden only if its content is empty before rendering. */
function panelAt(
  user: User,
  rel: string,
  Panel: (props: { href: string }) => ReactNode,
): ReactNode {
  const href = hrefOf(user, rel);
  return href && <Panel href={href} />;
}
