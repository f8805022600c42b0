import { Injectable, type PipeTransform } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { AppFinder } from '../../app/app-finder.js';
import { callerOf } from '../../auth/current-caller.js';
import { presentedText } from '../../auth/presented-in-headers.js';
import type { Id } from '../../platform/crypto/id.js';
import { notFound } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { scopeOf } from '../../platform/policy/scope.js';
import { WholeRequest } from '../whole-request.js';
import { publicKeyAppOf } from './credentials.js';
import { JsonApiProblem } from './json-api/problems.js';

/** Who is calling, and in which app. */
export interface AppCaller {
  caller: Caller;
  appId: Id;
  poolId: Id;
  /** The key or token that authenticated the caller. */
  presented?: string;
}

const HEADER = 'application-id';

@Injectable()
class AppCallerPipe implements PipeTransform<
  FastifyRequest,
  Promise<AppCaller>
> {
  constructor(private readonly apps: AppFinder) {}

  async transform(request: FastifyRequest): Promise<AppCaller> {
    const caller = callerOf(request);
    const keyApps = [caller.appId, publicKeyAppOf(request)].flatMap(
      (id) => id ?? [],
    );
    const appId =
      request.headers[HEADER]?.toString().toLowerCase() ?? keyApps[0];
    if (appId === undefined) {
      throw new JsonApiProblem(
        'invalid-input',
        `Name the app in the ${HEADER} header.`,
        { header: HEADER },
      );
    }
    if (keyApps.some((id) => id !== appId)) throw notFound('app', 'app');

    const poolId = await this.poolOf(caller, appId);
    return { caller, appId, poolId, presented: presentedText(request) };
  }

  /** An app's users may not look up their app, but the caller already carries their pool. */
  private async poolOf(caller: Caller, appId: Id): Promise<Id> {
    if (caller.appId && caller.poolId) return caller.poolId;
    return (await this.apps.find(scopeOf(caller), appId, 'app')).app.poolId;
  }
}

export const CurrentAppCaller = (): ParameterDecorator =>
  WholeRequest(AppCallerPipe);
