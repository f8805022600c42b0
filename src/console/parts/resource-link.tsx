import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Doc } from '../api/hal.js';
import { titleOf } from '../api/hal.js';
import type { ResourceType } from '../api/home.js';
import { useLookup } from '../api/home.js';
import { routeOf, useRoute } from '../url-state.js';
import { ShortId } from './copying.js';

/**
 * A link to a resource's screen. A resource that is deleted, or hidden from the caller, is
 * shown as its id.
 */
export function ResourceLink({
  doc,
  id,
}: {
  doc?: Doc;
  id?: string | null;
}): ReactNode {
  const route = useRoute();
  if (!doc) return id && <ShortId id={id} />;
  return (
    <Anchor
      component={Link}
      inherit
      fw={500}
      to={route(routeOf(doc._links.self.href))}
    >
      {titleOf(doc)}
    </Anchor>
  );
}

/** Renders links to the resources that a list's rows name, and fetches them all in one request. */
export function useResourceLinks(
  noun: ResourceType,
  ids: (string | null)[],
): (id: string | null) => ReactNode {
  const find = useLookup(noun, ids);
  return (id) => <ResourceLink doc={find(id)} id={id} />;
}

export function ResourceLinkById({
  noun,
  id,
}: {
  noun: ResourceType;
  id: string | null;
}): ReactNode {
  return <ResourceLink doc={useLookup(noun, [id])(id)} id={id} />;
}

export function InTenant({ id }: { id: string | null }): ReactNode {
  return (
    <span>
      In <ResourceLinkById noun="tenant" id={id} />
    </span>
  );
}
