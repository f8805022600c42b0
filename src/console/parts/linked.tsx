import type { ReactNode } from 'react';
import type { Doc } from '../api/hal.js';
import { hrefOf } from '../api/hal.js';
import { useDoc } from '../api/queries.js';
import { Loaded } from './states.js';

/** Fetches and renders the document that a link leads to, if the link is offered. */
export function Linked({
  from,
  rel,
  children,
}: {
  from: Doc;
  rel: string;
  children: (doc: Doc) => ReactNode;
}): ReactNode {
  const href = hrefOf(from, rel);
  const query = useDoc(href);
  return href && <Loaded query={query}>{children}</Loaded>;
}
