import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Named } from '../api/documents.js';

/** A client that registered itself chose its own name, so it must not pass for one of the apps. */
export function ClientName({ client }: { client: Named }): ReactNode {
  return (
    <>
      <bdi title={client.id}>{client.name}</bdi>{' '}
      <Badge color="yellow">Self-registered</Badge>
    </>
  );
}
