import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { presentFactorOffer } from '../api/hal/factor/factor.presenter.js';
import {
  presentChallenge,
  presentStepOffer,
} from '../api/hal/factor/second-step.presenter.js';
import { queryOf } from '../platform/http/media-type.js';
import type { ProblemDocument } from '../api/hal/hypermedia/document.js';
import type { Resource } from '../api/hal/hypermedia/resource.js';
import { ownRoute } from '../api/hal/session/session-delivery.js';
import { callerOf } from '../auth/current-caller.js';
import { ManageFactors } from '../flows/factors/manage-factors.js';
import { PendingLogins } from '../flows/login/pending-logins.js';
import { Problem } from '../platform/errors/problem.js';
import { isForm } from '../platform/http/parse-body.js';
import { withQuery } from '../platform/http/with-query.js';

const TOTP = { type: 'totp' } as const;

/**
 * Builds the pages that ask for a second factor's code. They cannot be fetched with a GET, so
 * each is built again after an error.
 */
@Injectable()
export class FactorSteps {
  constructor(
    private readonly logins: PendingLogins,
    private readonly factors: ManageFactors,
  ) {}

  /** Returns null if the error is not about a second factor, or if the step has to be started again. */
  async after(
    request: FastifyRequest,
    problem: ProblemDocument,
  ): Promise<Resource | null> {
    try {
      return await this.stepOf(request, problem);
    } catch (error) {
      if (error instanceof Problem) return null;
      throw error;
    }
  }

  private async stepOf(
    request: FastifyRequest,
    { challenge }: ProblemDocument,
  ): Promise<Resource | null> {
    if (challenge) return this.login(request, challenge);
    const { body, method, url, caller } = request;
    if (method !== 'POST' || !isForm(body)) return null;
    const ticket = typeof body.ticket === 'string' ? body.ticket : undefined;
    if (typeof body.challenge === 'string')
      return this.login(request, body.challenge, ticket);
    const userId = caller?.userId;
    if (!ticket || !userId || !url.includes(`${userId}/auth-factor`))
      return null;
    return presentFactorOffer(
      userId,
      await this.factors.offer(callerOf(request), userId, TOTP, ticket),
    );
  }

  private async login(
    request: FastifyRequest,
    challenge: string,
    ticket?: string,
  ): Promise<Resource> {
    const pending = await this.logins.read(challenge);
    const step =
      pending.factors.length > 0
        ? presentChallenge(pending)
        : presentStepOffer(
            challenge,
            await this.logins.offer({ ...TOTP, challenge }, ticket),
          );
    const next = ownRoute(queryOf(request).get('_next'));
    return {
      ...step,
      href: withQuery(step.href, { next, app: pending.appId }),
      forms: step.forms?.map(
        (form) =>
          form && { ...form, href: withQuery(form.href, { _next: next }) },
      ),
    };
  }
}
