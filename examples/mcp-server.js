// An MCP server whose users log in with Hallpass. docs/mcp.md says how to run it.
import { InvalidTokenError } from '@modelcontextprotocol/sdk/server/auth/errors.js';
import { requireBearerAuth } from '@modelcontextprotocol/sdk/server/auth/middleware/bearerAuth.js';
import {
  getOAuthProtectedResourceMetadataUrl,
  mcpAuthMetadataRouter,
} from '@modelcontextprotocol/sdk/server/auth/router.js';
import { createMcpExpressApp } from '@modelcontextprotocol/sdk/server/express.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { z } from 'zod';

const {
  ISSUER = 'http://localhost:3000',
  // Where clients reach this server, and the resource server's `identifier`.
  MCP_URL = 'http://localhost:4200/mcp',
} = process.env;
const url = new URL(MCP_URL);
const SCOPES = ['notes:read', 'notes:write'];

const metadata = await fetch(`${ISSUER}/.well-known/oauth-authorization-server`)
  .then((response) => response.json())
  .catch(() => ({}));
if (metadata.issuer !== ISSUER) {
  console.error(`Start Hallpass with the PUBLIC_URL ${ISSUER}, or set ISSUER.`);
  process.exit(1);
}
const keys = createRemoteJWKSet(new URL(metadata.jwks_uri));

async function verifyAccessToken(token) {
  const expected = { issuer: ISSUER, audience: MCP_URL, typ: 'at+jwt' };
  const { payload } = await jwtVerify(token, keys, expected).catch(() => {
    throw new InvalidTokenError('The token is not valid for this server');
  });
  // This server checks no DPoP proofs, so it must not take a token that needs one.
  if (payload.cnf) throw new InvalidTokenError('The token is bound to a key');
  return {
    token,
    clientId: payload.client_id,
    scopes: payload.scope?.split(' ') ?? [],
    expiresAt: payload.exp,
    extra: { userId: payload.sub },
  };
}

const notes = [];
const answer = (text) => ({ content: [{ type: 'text', text }] });

/** A token has only the scopes that its user holds, so each user sees the tools that they may use. */
function serverFor({ scopes, extra: { userId } }) {
  const server = new McpServer({ name: 'Notes', version: '1.0.0' });
  server.registerTool('whoami', { description: "Get the user's id" }, () =>
    answer(userId),
  );
  if (scopes.includes('notes:read'))
    server.registerTool('list_notes', { description: 'List notes' }, () => {
      const own = notes.filter((note) => note.userId === userId);
      return answer(own.map(({ text }) => text).join('\n'));
    });
  if (scopes.includes('notes:write'))
    server.registerTool(
      'add_note',
      { description: 'Add a note', inputSchema: { text: z.string() } },
      ({ text }) => {
        notes.push({ userId, text });
        return answer('Saved.');
      },
    );
  return server;
}

const app = createMcpExpressApp();

// RFC 9728's document tells a client where to log in, and which scopes to ask for.
app.use(
  mcpAuthMetadataRouter({
    oauthMetadata: metadata,
    resourceServerUrl: url,
    scopesSupported: SCOPES,
  }),
);

const requireToken = requireBearerAuth({
  verifier: { verifyAccessToken },
  resourceMetadataUrl: getOAuthProtectedResourceMetadataUrl(url),
});

app.all(url.pathname, requireToken, async (request, response) => {
  // Each request stands alone, so there is no stream to open and no session to end.
  if (request.method !== 'POST')
    return response.set('allow', 'POST').sendStatus(405);
  const server = serverFor(request.auth);
  const transport = new StreamableHTTPServerTransport();
  response.on('close', () => server.close());
  await server.connect(transport);
  await transport.handleRequest(request, response, request.body);
});

app.listen(Number(url.port), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`The MCP server is at ${MCP_URL}`);
});
