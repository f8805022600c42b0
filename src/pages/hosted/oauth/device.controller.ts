import { Body, Get, Post, Res } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { Public } from '../../../auth/admission.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import {
  DeviceLogins,
  type DeviceRequest,
} from '../../../flows/oauth/device-logins.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { clientOf } from '../../../platform/http/client-of.js';
import { queryOf } from '../../../platform/http/media-type.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { FormState, submitOrShowErrors } from '../forms/form-state.js';
import {
  HostedController,
  HostedResponse,
  Redirect,
} from '../page/hosted-controller.js';
import { type HostedRequest, HostedRequests } from '../page/hosted-request.js';
import { consentPage, Decision } from './consent.page.js';
import {
  deviceAnsweredPage,
  deviceCaution,
  deviceCodePage,
} from './device.page.js';

type Step = (
  request: DeviceRequest,
  hosted: HostedRequest,
) => Promise<HostedResponse>;

/** Where a user lets in a device that has no browser, by the code that it shows. */
@HostedController('device')
export class DeviceController {
  constructor(
    private readonly devices: DeviceLogins,
    private readonly hostedRequests: HostedRequests,
    private readonly accounts: Accounts,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Get()
  @Public()
  async show(
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<HostedResponse> {
    const typed = queryOf(reply.request).get('user_code');
    if (!typed) return deviceCodePage(this.publicUrl, new FormState());
    return this.withRequest(reply, typed, async (request, hosted) => {
      const { answer, authorization, userCode } = request;
      const { login } = hosted;
      if (answer && answer.userId !== login?.session.userId)
        throw invalidField(
          'user_code',
          'has been used. Get a new one on your device',
        );
      if (answer) return deviceAnsweredPage(hosted, answer.isAllowed);
      if (!login) return new Redirect(hosted.href('login'));
      const account = await this.accounts.read(
        login.caller,
        login.session.userId,
      );
      const action = this.publicUrl.path(
        withQuery('/device/decision', { user_code: userCode }),
      );
      return consentPage(
        hosted,
        account,
        authorization,
        deviceCaution(request),
        action,
      );
    });
  }

  @Post()
  @Public()
  enter(
    @Body() body: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<HostedResponse> {
    return this.withRequest(
      reply,
      new FormState(body).text('user_code'),
      (_request, hosted) =>
        Promise.resolve(new Redirect(hosted.pathAfterLogin)),
    );
  }

  @Post('decision')
  @Public()
  decide(
    @Body() { decision, user }: Decision,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<HostedResponse> {
    const typed = queryOf(reply.request).get('user_code') ?? '';
    return this.withRequest(
      reply,
      typed,
      async (request, { login, pathAfterLogin }) => {
        if (login && login.session.userId === user)
          await (decision === 'allow'
            ? this.devices.allow(login, request)
            : this.devices.deny(login, request));
        return new Redirect(pathAfterLogin);
      },
    );
  }

  /** Runs a step for the request that the code names, or else asks for the code again. */
  private withRequest(
    reply: FastifyReply,
    typed: string,
    step: Step,
  ): Promise<HostedResponse> {
    const act = async (): Promise<HostedResponse> => {
      const request = await this.devices.find(clientOf(reply.request), typed);
      const next = withQuery('/device', { user_code: request.userCode });
      const { client } = request.authorization;
      return step(
        request,
        await this.hostedRequests.forContext(client, reply, next),
      );
    };
    return submitOrShowErrors({ user_code: typed }, act, (formState) =>
      deviceCodePage(this.publicUrl, formState),
    );
  }
}
