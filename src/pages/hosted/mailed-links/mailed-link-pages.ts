import { Injectable } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { RawResponse } from '../../../api/hal/http/hal.interceptor.js';
import { wantsHtml } from '../../../platform/http/media-type.js';
import { MailedLinkView } from '../../../api/hal/identity/mailed-link-view.js';
import { ResetPassword } from '../../../flows/credentials/reset-password.js';
import {
  OpenVerification,
  VerifyAddress,
} from '../../../flows/identities/verify-address.js';
import { MailedLinkApps } from '../../../flows/mail/mailed-link-apps.js';
import { MailboxProof, staleToken } from '../../../flows/mail/mailed-tokens.js';
import { Identity } from '../../../identity/identity.entity.js';
import { Id } from '../../../platform/crypto/id.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { Caller } from '../../../platform/policy/caller.js';
import { FormState } from '../forms/form-state.js';
import { LoginOptions } from '../login/login-options.js';
import { HostedRequest, HostedRequests } from '../page/hosted-request.js';
import { Page, sendPage } from '../page/page.js';
import { activationLinkPage } from '../sign-up/sign-up.page.js';
import { newPasswordPage, verifyPage } from './mailed-link.page.js';

/** The pages that mailed links open, whether a link leads to the hosted pages or to the HAL API. */
@Injectable()
export class MailedLinkPages extends MailedLinkView {
  constructor(
    private readonly resets: ResetPassword,
    private readonly addresses: VerifyAddress,
    private readonly linkApps: MailedLinkApps,
    private readonly loginOptions: LoginOptions,
    private readonly hostedRequests: HostedRequests,
  ) {
    super();
  }

  reset(reply: FastifyReply, token: string): Promise<RawResponse | null> {
    return this.showForToken(reply, token, (hosted) =>
      this.resetPage(hosted, new FormState()),
    );
  }

  verification(
    reply: FastifyReply,
    token: string,
  ): Promise<RawResponse | null> {
    return this.showForToken(reply, token, async (hosted) =>
      verifyPage(hosted, new FormState(), await this.openVerification(hosted)),
    );
  }

  async activation(
    reply: FastifyReply,
    userId: Id,
  ): Promise<RawResponse | null> {
    if (!wantsHtml(reply.request)) return null;
    const appId = await this.linkApps.forActivation(userId);
    // Staff never sign up, so without an app there is nothing to activate.
    if (!appId)
      throw invalidField('code', 'is wrong, used or expired', 'invalid-code');
    const hosted = await this.hostedRequests.named(reply, appId);
    return responseOf(hosted, activationLinkPage(hosted));
  }

  async resetPage(hosted: HostedRequest, formState: FormState): Promise<Page> {
    return newPasswordPage(
      hosted,
      formState,
      await this.resetAddress(hosted),
      await this.loginOptions.passwordPolicy(hosted),
    );
  }

  /** The address that the request's reset link was mailed to. */
  async resetAddress(hosted: HostedRequest): Promise<Identity> {
    const proof = await this.resets.peek(hosted.query('token'));
    return inPool(hosted, proof).identity;
  }

  async openVerification(hosted: HostedRequest): Promise<OpenVerification> {
    const token = hosted.query('token');
    const proof = await this.addresses.peek(currentCaller(hosted), token);
    return inPool(hosted, proof);
  }

  private async showForToken(
    reply: FastifyReply,
    token: string,
    pageFor: (hosted: HostedRequest) => Promise<Page>,
  ): Promise<RawResponse | null> {
    const appId =
      wantsHtml(reply.request) && (await this.linkApps.forToken(token));
    if (!appId) return null;
    // Once the app is named, an error also gets its branding.
    const hosted = await this.hostedRequests.named(reply, appId);
    return responseOf(hosted, await pageFor(hosted));
  }
}

export function currentCaller({ login, publicCaller }: HostedRequest): Caller {
  return login?.caller ?? publicCaller;
}

/** A link works only on the pages of an app that belongs to the user's pool. */
function inPool<Proof extends MailboxProof>(
  { app }: HostedRequest,
  proof: Proof,
): Proof {
  if (proof.user.poolId !== app.poolId) throw staleToken();
  return proof;
}

function responseOf({ reply }: HostedRequest, page: Page): RawResponse {
  const body = sendPage(reply, page);
  return new RawResponse('text/html; charset=utf-8', body);
}
