import { Injectable } from '@nestjs/common';
import { AppRepository } from '../../app/app.repository.js';
import { heldScopes, ownScopes } from '../../app/resource-server/api-scopes.js';
import { isWithin } from '../../app/resource-server/audience.js';
import type { ResourceServer } from '../../app/resource-server/resource-server.entity.js';
import { ResourceServerRepository } from '../../app/resource-server/resource-server.repository.js';
import {
  type ResourceServerView,
  viewOf,
} from '../../app/resource-server/resource-server.service.js';
import type { Caller, Client } from '../../platform/policy/caller.js';
import { type Action, can } from '../../platform/policy/can.js';
import type { HeldGrant } from '../../platform/policy/holdings.js';
import { namesIn } from '../../platform/policy/oauth-scope.js';
import { implies } from '../../platform/policy/privileges.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import {
  OAUTH_TOKEN_PATTERN,
  OAuthRecordRepository,
  type OpenRecord,
} from '../../session/oauth-record.repository.js';
import type { Session } from '../../session/session.entity.js';
import { SessionRepository } from '../../session/session.repository.js';
import { Identify } from './identify.js';

/** What is true of a key or token at this moment. */
export interface TokenFacts {
  /** Whom it acts for, with only what it may do. */
  subject: Caller;
  isRefreshToken?: boolean;
  expiresAt?: number | null;
  /** The rest is set only for a token that OAuth has issued. */
  clientId?: string;
  scope?: string[];
  /** The resource server that it is for. */
  api?: ResourceServerView;
  /** The DPoP key that it is bound to. */
  keyThumbprint?: string;
}

/** A token may be asked about where it belongs, and at the resource server that it is for. */
export function mayLearnOf(
  caller: Caller,
  action: Action,
  { subject: { path, poolId, appId }, api }: TokenFacts,
): boolean {
  return (
    can(caller, action, { path, poolId, appId }) ||
    (api !== undefined && can(caller, action, api.target))
  );
}

/** Reads an OAuth token that someone asks about. It authenticates no request. */
@Injectable()
export class ReadOAuthToken {
  constructor(
    private readonly identify: Identify,
    private readonly records: OAuthRecordRepository,
    private readonly sessions: SessionRepository,
    private readonly servers: ResourceServerRepository,
    private readonly apps: AppRepository,
  ) {}

  async accessToken(client: Client, text: string): Promise<TokenFacts | null> {
    const isJwt = text.includes('.');
    if (!isJwt && !OAUTH_TOKEN_PATTERN.test(text)) return null;
    const record = await this.records.find(isJwt ? 'jwt' : 'access', text);
    const facts = record && (await this.factsOf(client, record));
    return facts && isJwt ? this.forApi(facts, record) : facts;
  }

  async refreshToken(client: Client, text: string): Promise<TokenFacts | null> {
    const record = await this.records.find('refresh', text);
    if (!record || record.spentAt) return null;
    const facts = await this.factsOf(client, record);
    return facts && { ...facts, isRefreshToken: true };
  }

  private async factsOf(
    client: Client,
    record: OpenRecord,
  ): Promise<TokenFacts | null> {
    const subject = await this.identify.byRecord(client, record);
    const { clientId, scope, jkt } = record.payload;
    // A token ends with its session, whatever life it was issued with.
    const endsAt = (await this.sessionOf(record))?.endsAt ?? Infinity;
    return (
      subject && {
        subject,
        expiresAt: Math.min(record.expiresAt, endsAt),
        clientId: typeof clientId === 'string' ? clientId : undefined,
        scope: namesIn(scope),
        keyThumbprint: typeof jkt === 'string' ? jkt : undefined,
      }
    );
  }

  /** A JWT keeps only those of its scopes that it would still be given. */
  private async forApi(
    facts: TokenFacts,
    record: OpenRecord,
  ): Promise<TokenFacts | null> {
    const { resourceServerId: id } = record.payload;
    const server =
      typeof id === 'string' && (await this.servers.find(EVERYWHERE, id));
    const held = server && (await this.grantsAt(server, facts, record));
    if (!held) return null;
    const scope = heldScopes(server, held).filter((name) =>
      facts.scope?.includes(name),
    );
    const grants = held
      .filter(
        ({ resource }) =>
          resource === '*' || isWithin(server.identifier, resource),
      )
      .flatMap((grant) =>
        scope
          .filter((name) => implies(grant.privilege, name))
          .map((privilege) => ({ ...grant, privilege })),
      );
    const subject = { ...facts.subject, grants, powers: [], rules: [] };
    return { ...facts, subject, scope, api: viewOf(server, subject.path) };
  }

  /** What the token's user or app holds. Null if its client may no longer use the API. */
  private async grantsAt(
    server: ResourceServer,
    { subject, clientId }: TokenFacts,
    { sessionId }: OpenRecord,
  ): Promise<HeldGrant[] | null> {
    if (sessionId) {
      if (clientId !== subject.appId && !server.allowSelfRegistered)
        return null;
      const user = await this.identify.bySession(subject.client, sessionId);
      return user?.grants ?? null;
    }
    const app = await this.apps.find(EVERYWHERE, subject.appId ?? '');
    const scopes = app && ownScopes(server, app);
    return (
      scopes?.map((privilege) => ({
        privilege,
        resource: server.identifier,
        reach: null,
      })) ?? null
    );
  }

  private async sessionOf({ sessionId }: OpenRecord): Promise<Session | null> {
    return sessionId ? this.sessions.find(sessionId) : null;
  }
}
