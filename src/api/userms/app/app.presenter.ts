import type { AppView } from '../../../app/app-key.service.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { keptText } from '../metadata-texts.js';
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

/** An app is shown the very key that it presented, so none leads to a stronger one. */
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
    domain: keptText(app.metadata, 'domain'),
    api_token: {
      _id: objectId(keyId),
      app_id: objectId(app.id),
      role: 'client',
      token: token ?? null,
    },
    callback: app.callbackUrl,
    enterprise: { id: objectId(app.tenantId), ...tenant },
  };
}
