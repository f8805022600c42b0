import { accessEntities } from '../access/access.module.js';
import { appEntities } from '../app/app.module.js';
import { identityEntities } from '../identity/identity.module.js';
import { platformEntities } from '../platform/platform.module.js';
import { sessionEntities } from '../session/session.module.js';
import { tenantEntities } from '../tenant/tenant.module.js';
import { userEntities } from '../user/user.module.js';

export const entities = [
  ...platformEntities,
  ...tenantEntities,
  ...appEntities,
  ...userEntities,
  ...accessEntities,
  ...identityEntities,
  ...sessionEntities,
];
