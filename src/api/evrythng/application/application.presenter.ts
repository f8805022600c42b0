import type { AppView } from '../../../app/app-key.service.js';
import type { Id } from '../../../platform/crypto/id.js';
import {
  metadataFieldsIn,
  type IdAndTimestamps,
  idAndTimestampsOf,
} from '../fields.js';
import { ItemQuery } from '../http/queries.js';
import { BASE_ROLE } from '../role/built-in-roles.js';
import { Scopes, scopesIn } from '../scopes.js';
import { SocialNetworks } from './application.inputs.js';

export interface ApplicationDocument extends IdAndTimestamps {
  name: string;
  description?: string;
  project: Id;
  socialNetworks: SocialNetworks;
  appApiKey: string;
  defaultRole: string;
  scopes?: Scopes;
}

export function applicationDocument(
  { app, publicKey, providers: { facebook } }: AppView,
  query: ItemQuery = {},
): ApplicationDocument {
  return {
    ...idAndTimestampsOf(app),
    name: app.name,
    description: app.description ?? undefined,
    ...metadataFieldsIn(app.metadata, ['tags', 'customFields', 'defaultUrl']),
    project: app.tenantId,
    socialNetworks: {
      facebook: facebook && {
        appId: facebook.clientId ?? undefined,
        appSecret: facebook.clientSecret ?? undefined,
      },
    },
    appApiKey: publicKey,
    defaultRole: app.defaultRoleId ?? BASE_ROLE,
    scopes: scopesIn(app.tenantId, query),
  };
}
