import type { AppView } from '../../../app/app-key.service.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { metadataText } from '../metadata-texts.js';
import { type ObjectId, objectId } from '../object-id.js';

export interface AppDocument {
  name: string;
  domain: string | null;
  api_token: {
    _id: ObjectId;
    app_id: ObjectId;
    role: 'client';
    token: string | null;
  };
  callback: string | null;
  enterprise: { id: ObjectId; name: string; slug: string };
}

/** A caller with an app's key is shown that same key, so that it cannot read a stronger one. */
export function presentApp(
  { app, tenant, keyIds, secretKey }: AppView,
  { credential }: Caller,
  presented?: string,
): AppDocument {
  const [keyId, token] =
    credential.kind === 'app-key'
      ? [credential.id, presented]
      : [keyIds.secret, secretKey];
  return {
    name: app.name,
    domain: metadataText(app.metadata, 'domain'),
    api_token: {
      _id: objectId(keyId),
      app_id: objectId(app.id),
      role: 'client',
      token: token ?? null,
    },
    callback: app.callbackUrl,
    enterprise: {
      id: objectId(app.tenantId),
      name: tenant.name,
      slug: tenant.slug,
    },
  };
}
