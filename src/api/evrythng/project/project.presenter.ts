import { Tenant } from '../../../tenant/tenant.entity.js';
import {
  metadataFieldsIn,
  type IdAndTimestamps,
  idAndTimestampsOf,
} from '../fields.js';
import { ItemQuery } from '../http/queries.js';
import { Scopes, scopesIn } from '../scopes.js';

const METADATA_FIELDS = [
  'tags',
  'customFields',
  'identifiers',
  'startsAt',
  'endsAt',
  'imageUrl',
  'shortDomains',
];

export interface ProjectDocument extends IdAndTimestamps {
  name: string;
  description?: string;
  scopes?: Scopes;
}

export function projectDocument(
  tenant: Tenant,
  query: ItemQuery = {},
): ProjectDocument {
  return {
    ...idAndTimestampsOf(tenant),
    name: tenant.name,
    description: tenant.description ?? undefined,
    ...metadataFieldsIn(tenant.metadata, METADATA_FIELDS),
    scopes: scopesIn(tenant.id, query),
  };
}
