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
import { Fault } from './json-api/problems.js';

const EXTERNAL = /^external(?: +|$)/i;

/** For a request that has a public key beside a bearer token: that key's app. */
const publicKeyApps = new WeakMap<FastifyRequest, Id>();

/**
 * `api-key` counts, so no bearer token gets round its limits. Only a public key,
 * which merely names an app, gives way to one.
 */
export function presentedToJazer(request: FastifyRequest): Presented | null {
  const key = apiKeyIn(request);
  return key && !publicKeyApps.has(request)
    ? presentedAs(key)
    : bearerIn(request);
}

/** The app whose public key gave way to a bearer token. */
export function publicKeyAppOf(request: FastifyRequest): Id | undefined {
  return publicKeyApps.get(request);
}

/** The user whom `Authorization: External …` names. That proves nothing. */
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
  throw new Fault(
    'invalid-input',
    'Name the user in Authorization: "External", a space, and "id:<their id>" in base64.',
    { header: 'Authorization' },
  );
}

/** Only the database knows which keys are public, so this runs before the guard reads. */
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
        this.note(request, key).then(() => {
          done();
        }, done);
      } else {
        done();
      }
    });
  }

  private async note(request: FastifyRequest, key: string): Promise<void> {
    const { admission } = request.routeOptions.config;
    if (
      admission?.who !== 'authenticated' ||
      admission.read !== presentedToJazer
    )
      return;
    const holder = await this.identify.byKey(clientOf(request), key);
    if (
      holder?.appId &&
      holder.credential.kind === 'app-key' &&
      holder.credential.grade === 'public'
    ) {
      publicKeyApps.set(request, holder.appId);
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
