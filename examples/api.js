// An API that accepts Hallpass's access tokens. docs/apis.md says how to run it.
import express from 'express';
import { auth, requiredScopes } from 'express-oauth2-jwt-bearer';

const {
  ISSUER = 'http://localhost:3000',
  // The resource server's `identifier`. It need not be where the API listens.
  AUDIENCE = 'https://orders.example.com',
  PORT = '4100',
} = process.env;

const orders = [];

const app = express();

// This checks the signature, the issuer, the audience and the expiry of each token.
app.use(auth({ issuerBaseURL: ISSUER, audience: AUDIENCE, strict: true }));

app.get('/orders', requiredScopes('orders:read'), (request, response) => {
  // `sub` is the user's id or, for an app's own token, the app's.
  const { sub } = request.auth.payload;
  response.json({ orders: orders.filter(({ owner }) => owner === sub) });
});

app.post('/orders', requiredScopes('orders:write'), (request, response) => {
  const order = { id: orders.length + 1, owner: request.auth.payload.sub };
  orders.push(order);
  response.status(201).json(order);
});

app.use((error, _request, response, next) => {
  if (!error.status) return next(error);
  const { status, headers = {}, code = 'unauthorized', message } = error;
  response.status(status).set(headers).json({ error: code, message });
});

app.listen(Number(PORT), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`The API for ${AUDIENCE} is at http://127.0.0.1:${PORT}/orders`);
});
