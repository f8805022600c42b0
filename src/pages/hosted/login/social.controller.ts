import { Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { SocialLogin } from '../../../flows/federation/social-login.js';
import { submitOrShowErrors } from '../forms/form-state.js';
import { HostedController, HostedResponse } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { HostedLogin } from './hosted-login.js';
import { LoginPage } from './login.page.js';
import { ProviderRedirects } from './provider-redirects.js';
import { socialRestartPage } from './social-restart.page.js';

@HostedController('hosted/:app/social')
export class SocialController {
  constructor(
    private readonly redirects: ProviderRedirects,
    private readonly logins: SocialLogin,
    private readonly hostedLogin: HostedLogin,
    private readonly page: LoginPage,
  ) {}

  @Post(':provider')
  @Public()
  redirectToProvider(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('provider') name: string,
  ): Promise<HostedResponse> {
    return this.redirects.redirectToProvider(hosted, name, 'login', 'social');
  }

  @Get()
  @Public()
  async handleCallback(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    if (hosted.query('error') === 'invalid-code')
      return socialRestartPage(hosted);
    const act = (): Promise<HostedResponse> => {
      const credentials = this.redirects.credentialsIn(hosted);
      credentials.carrier = 'cookie';
      return this.hostedLogin.finish(
        hosted,
        this.logins.open(hosted.publicCaller, credentials),
      );
    };
    return submitOrShowErrors({}, act, (formState) =>
      this.page.show(hosted, formState),
    );
  }
}
