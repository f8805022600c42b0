import { makeRole } from '../../support/access.js';
import { totpCode } from '../../support/authenticator.js';
import { ok } from '../../support/client.js';
import { makeFullTenant } from '../../support/full-tenant.js';
import { everyRequest } from '../../support/every-request.js';
import { makeAdmin, makeTenant } from '../../support/make.js';

async function populate(server, mockProviders) {
  const parent = await makeTenant(server);
  const { ids, app, user, guarded } = await makeFullTenant(server, parent.id);
  const { admin } = server;
  const defaultRole = (await makeRole(server, { app: app.id })).id;
  const facebook = mockProviders.client();
  await ok(
    admin.put(`/app/${app.id}`, { providers: { facebook }, defaultRole }),
  );
  const { ticket, totp } = await ok(
    guarded.post(`${guarded.href}/auth-factor/offer`, { type: 'totp' }),
  );
  const oneTime = await ok(admin.post(`${user.href}/one-time-token`));
  return {
    tenant: ids.tenant,
    app: app.id,
    ids: { ...ids, defaultRole, email: user.email, token: user.token },
    proofs: {
      ticket,
      get code() {
        return totpCode(totp.secret);
      },
      facebookToken: mockProviders.facebook.token(
        facebook,
        mockProviders.person(),
      ),
      oneTimeToken: oneTime.token,
    },
    owners: { owner: await makeAdmin(server, parent), user, guarded },
  };
}

/** Only a user adds their own factors, and lends their own roles. */
function withOwner([method, path, body]) {
  const as =
    (method === 'POST' && path.includes('{guarded}') && 'guarded') ||
    (method === 'POST' && path.endsWith('/share') && 'user');
  const ofOwner = path.replace(
    '{ownUser}/auth-factor',
    '{ownGuarded}/auth-factor',
  );
  return [method, ofOwner, body, as ? { as } : {}];
}

function requests(_routes, openApi) {
  const { onResources, lists, inFields, open, withoutIds } =
    everyRequest(openApi);
  return {
    withIds: [
      ...onResources.map(withOwner),
      ...lists
        .filter((path) => path.includes('?'))
        .map((path) => ['GET', path]),
      ...inFields,
    ],
    open,
    withoutIds: withoutIds,
  };
}

export default { populate, requests };
