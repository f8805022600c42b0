import { Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { SocialLogin } from '../../../flows/federation/social-login.js';
import { Entrance } from './hosted-login.js';
import { orAgain } from '../forms/form-state.js';
import { Answer, HostedController } from '../page/hosted-controller.js';
import { LoginPage } from './login.page.js';
import { ProviderTrips } from './provider-redirects.js';
import { CurrentVisit, Visit } from '../page/hosted-request.js';

@HostedController('hosted/:app/social')
export class SocialController {
  constructor(
    private readonly trips: ProviderTrips,
    private readonly logins: SocialLogin,
    private readonly entrance: Entrance,
    private readonly page: LoginPage,
  ) {}

  @Post(':provider')
  @Public()
  depart(
    @CurrentVisit() visit: Visit,
    @Param('provider') name: string,
  ): Promise<Answer> {
    return this.trips.depart(visit, name, 'login', 'social');
  }

  @Get()
  @Public()
  arrive(@CurrentVisit() visit: Visit): Promise<Answer> {
    const act = (): Promise<Answer> => {
      const evidence = this.trips.evidenceIn(visit);
      evidence.carrier = 'cookie';
      return this.entrance.admit(
        visit,
        this.logins.open(visit.visitor, evidence),
      );
    };
    return orAgain({}, act, (entry) => this.page.show(visit, entry));
  }
}
