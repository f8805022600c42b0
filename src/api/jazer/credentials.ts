import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyAdapter } from '@nestjs/platform-fastify';
import { type FastifyInstance, type FastifyRequest } from 'fastify';
import type { Presented } from '../../auth/admission.js';
import {
  presentedAs,
  presentedInHeaders,
} from '../../auth/presented-in-headers.js';
import { Identify } from '../../flows/caller/identify.js';
import type { Id } from '../../platform/crypto/id.js';
import { clientOf } from '../../platform/http/client-of.js';
import { JsonApiProblem } from './json-api/problems.js';

const EXTERNAL = /^external(?: +|$)/i;

/** The app of the public key, for each request that has both a public key and a bearer token. */
const publicKeyApps = new WeakMap<FastifyRequest, Id>();

/**
 * The `api-key` header takes precedence, so that a bearer token cannot bypass that key's
 * limits. The exception is a public key, which only names an app: then the bearer token
 * is used.
 */
export function presentedToJazer(request: FastifyRequest): Presented | null {
  const key = apiKeyIn(request);
  return key && !publicKeyApps.has(request)
    ? presentedAs(key)
    : bearerIn(request);
}

/** The app of the public key that was sent beside a bearer token, if there was one. */
export function publicKeyAppOf(request: FastifyRequest): Id | undefined {
  return publicKeyApps.get(request);
}

/** The id of the user whom `Authorization: External …` names. The header authenticates nobody. */
export function externalIdIn(authorization = ''): Id {
  const encoded = EXTERNAL.test(authorization)
    ? authorization.replace(EXTERNAL, '')
    : '';
  const decoded = /^[A-Za-z\d+/]+={0,2}$/.test(encoded)
    ? Buffer.from(encoded, 'base64').toString()
    : '';
  // `echo id:… | base64` encodes a line end too.
  const [, id] = /^id:([\da-fA-F]{24})\n?$/.exec(decoded) ?? [];
  if (id) return id;
  throw new JsonApiProblem(
    'invalid-input',
    'Name the user in Authorization: "External", a space, and "id:<their id>" in base64.',
    { header: 'Authorization' },
  );
}

/**
 * Finds out whether an `api-key` that comes with a bearer token is a public key. That
 * takes a query, so it runs in a hook before the guard chooses between the two.
 */
@Injectable()
export class PublicKeyCheck implements OnModuleInit {
  constructor(
    private readonly host: HttpAdapterHost<FastifyAdapter>,
    private readonly identify: Identify,
  ) {}

  onModuleInit(): void {
    const fastify = this.host.httpAdapter.getInstance<FastifyInstance>();
    fastify.addHook('preHandler', (request, _reply, done) => {
      const key = apiKeyIn(request);
      if (key && bearerIn(request)) {
        this.recordIfPublic(request, key).then(() => {
          done();
        }, done);
      } else {
        done();
      }
    });
  }

  private async recordIfPublic(
    request: FastifyRequest,
    key: string,
  ): Promise<void> {
    const { admission } = request.routeOptions.config;
    if (
      admission?.who !== 'authenticated' ||
      admission.read !== presentedToJazer
    )
      return;
    const keyCaller = await this.identify.byKey(clientOf(request), key);
    if (
      keyCaller?.appId &&
      keyCaller.credential.kind === 'app-key' &&
      keyCaller.credential.grade === 'public'
    ) {
      publicKeyApps.set(request, keyCaller.appId);
    }
  }
}

function apiKeyIn({ headers }: FastifyRequest): string | undefined {
  return headers['api-key']?.toString();
}

function bearerIn(request: FastifyRequest): Presented | null {
  return EXTERNAL.test(request.headers.authorization ?? '')
    ? null
    : presentedInHeaders(request);
}
