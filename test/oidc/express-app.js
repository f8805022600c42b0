// An app with express-openid-connect. It runs as a process of its own, because Jest
// cannot load a library that requires an ES module on Node 20.
import express from 'express';
import { auth } from 'express-openid-connect';

const { baseURL, ...client } = JSON.parse(process.argv[2]);
const entries = new Map();
const store = {
  get: async (key) => entries.get(key),
  set: async (key, value) => void entries.set(key, value),
  destroy: async (key) => void entries.delete(key),
};

express()
  .use(
    auth({
      ...client,
      baseURL,
      secret: 'a long text that only this app knows',
      authRequired: false,
      authorizationParams: { response_type: 'code' },
      backchannelLogout: { store },
    }),
  )
  .get('/', ({ oidc }, response) => response.send(oidc.user?.sub ?? 'nobody'))
  .listen(new URL(baseURL).port, '127.0.0.1', () => process.send('listening'));
