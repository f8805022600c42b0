import type { OwnGrants } from '../../../flows/access/set-privileges.js';
import { Choice, Text } from '../../../platform/input/fields.js';
import { type GrantMap, Grants } from '../../../platform/policy/grant-map.js';
import { builtInPrivileges } from '../../../platform/policy/privileges.js';
import type { Resource } from '../hypermedia/resource.js';
import { link } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

export class Policy {
  @Grants({ prompt: 'Privileges, by resource' })
  policyBody!: GrantMap;
}

export class NewGrant {
  @Choice(['add'], { prompt: 'Action' })
  action!: 'add';

  @Text({ prompt: 'Privilege', max: 100 })
  privilege!: string;

  @Text({ prompt: 'Resource', max: 500 })
  resource!: string;
}

/** The map is the whole document, so that it can be sent back as it was read. */
export function presentGrants({ user, target, own }: OwnGrants): Resource {
  return {
    href: paths.user(user.id, 'privileges'),
    title: `Grants of ${user.nickname}`,
    target,
    version: user.version,
    data: own,
    links: [
      userLink(user),
      link(
        'edit-form',
        paths.user(user.id, 'edit', 'privileges'),
        'Change privileges',
        'user.set-privileges',
      ),
    ],
  };
}

export function presentGrantEditor({ user, own }: OwnGrants): Resource {
  const href = paths.user(user.id, 'edit', 'privileges');
  return {
    href,
    title: `Privileges of ${user.nickname}`,
    version: user.version,
    data: { privileges: own, builtIn: builtInPrivileges },
    links: [userLink(user)],
    forms: [
      {
        name: 'edit',
        title: 'Replace all',
        method: 'POST',
        href,
        input: Policy,
        values: { policyBody: own },
      },
      {
        name: 'add',
        title: 'Add one',
        method: 'PATCH',
        href,
        input: NewGrant,
        values: { action: 'add', resource: '*' },
        hide: ['action'],
      },
    ],
  };
}
