import type { TenantView } from '../../../tenant/tenant.service.js';
import { metadataText } from '../metadata-texts.js';
import { type ObjectId, objectId } from '../object-id.js';
import { presentProviders, type ProviderFields } from './providers.js';

export interface EnterpriseDocument extends ProviderFields {
  id: ObjectId;
  name: string;
  domain: string | null;
  home_url: string | null;
  _slugs: string[];
}

export function presentEnterprise({
  tenant,
  providers,
}: TenantView): EnterpriseDocument {
  return {
    id: objectId(tenant.id),
    name: tenant.name,
    domain: metadataText(tenant.metadata, 'domain'),
    home_url: metadataText(tenant.metadata, 'home_url'),
    _slugs: [tenant.slug],
    ...presentProviders(providers),
  };
}
