import type { Id } from '../../../platform/crypto/id.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { type SearchQuery, type DocumentShape } from './query.js';

interface ResourceIdentifier {
  type: string;
  id: Id;
}

export interface ResourceObject extends ResourceIdentifier {
  attributes?: JsonObject;
  relationships?: Record<string, { data: ResourceIdentifier }>;
  links: { self: string };
}

export interface OneDocument {
  data: ResourceObject;
  included?: ResourceObject[];
}

export interface PageDocument {
  meta: { count: number };
  data: ResourceObject[];
  included?: ResourceObject[];
  links: Record<'first' | 'last' | 'prev' | 'next', string | null>;
}

/**
 * The resource with only the requested fields. Empty `attributes` or `relationships` are
 * left out.
 */
export function withRequestedFields(
  resource: ResourceObject,
  { fields }: DocumentShape,
): ResourceObject {
  const wanted = fields.get(resource.type);
  const pick = <Value>(
    members: Record<string, Value> = {},
  ): Record<string, Value> | undefined => {
    const kept = Object.entries(members).filter(
      ([name]) => wanted?.includes(name) ?? true,
    );
    return kept.length > 0 ? Object.fromEntries(kept) : undefined;
  };
  return {
    ...resource,
    attributes: pick(resource.attributes),
    relationships: pick(resource.relationships),
  };
}

/** One page of the collection at `url`, with links to its other pages. */
export function pageDocument(
  url: string,
  { offset, limit, otherParameters }: SearchQuery,
  count: number,
  data: ResourceObject[],
): PageDocument {
  const at = (start: number): string => {
    const query = new URLSearchParams(otherParameters);
    query.set('page[offset]', String(start));
    query.set('page[limit]', String(limit));
    return `${url}?${query.toString()}`;
  };
  const last = Math.floor(Math.max(count - 1, 0) / limit) * limit;
  return {
    meta: { count },
    data,
    links: {
      first: at(0),
      last: at(last),
      prev: offset > 0 ? at(Math.min(Math.max(offset - limit, 0), last)) : null,
      next: offset + limit < count ? at(offset + limit) : null,
    },
  };
}
