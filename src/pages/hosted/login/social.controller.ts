import { Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { SocialLogin } from '../../../flows/federation/social-login.js';
import { HostedLogin } from './hosted-login.js';
import { submitOrShowErrors } from '../forms/form-state.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { LoginPage } from './login.page.js';
import { ProviderRedirects } from './provider-redirects.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';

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
  depart(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('provider') name: string,
  ): Promise<HostedResponse> {
    return this.redirects.depart(hosted, name, 'login', 'social');
  }

  @Get()
  @Public()
  arrive(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    const act = (): Promise<HostedResponse> => {
      const evidence = this.redirects.evidenceIn(hosted);
      evidence.carrier = 'cookie';
      return this.hostedLogin.admit(
        hosted,
        this.logins.open(hosted.publicCaller, evidence),
      );
    };
    return submitOrShowErrors({}, act, (formState) =>
      this.page.show(hosted, formState),
    );
  }
}
