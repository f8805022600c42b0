import type { JsonObject } from '../../../platform/input/json.js';
import { iso } from '../../../platform/time.js';
import type { TenantView } from '../../../tenant/tenant.service.js';
import { sectionOf } from '../../metadata-section.js';
import { textLinesIn } from '../changes.js';
import { type EntityDocument, presentEntity } from '../entity.js';
import { organizationFields } from './account.inputs.js';

export interface AccountDocument extends EntityDocument {
  name: string;
  description?: string;
  expirationDate?: string;
  organization: Record<string, string>;
  parentAccountPath: string;
}

export const SECTION = 'everyware';

export function storedOrganization(metadata: JsonObject): JsonObject {
  return sectionOf(sectionOf(metadata, SECTION), 'organization');
}

export function presentAccount({ tenant }: TenantView): AccountDocument {
  return {
    ...presentEntity('account', tenant.parentId, tenant),
    name: tenant.name,
    description: tenant.description ?? undefined,
    expirationDate: iso(tenant.expiresAt) ?? undefined,
    organization: textLinesIn(
      storedOrganization(tenant.metadata),
      organizationFields,
    ),
    parentAccountPath: tenant.path.slice(0, -1),
  };
}
