import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { Proof, staleToken } from '../../../flows/mail/mailed-tokens.js';
import {
  Reset,
  ResetPassword,
  ResetRequest,
} from '../../../flows/credentials/reset-password.js';
import {
  OpenVerification,
  PageVerification,
  VerifyAddress,
} from '../../../flows/identities/verify-address.js';
import { Identity } from '../../../identity/identity.entity.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { Outbox } from '../../../platform/mail/outbox.js';
import { Caller } from '../../../platform/policy/caller.js';
import { leaveBookmark, loginAtBookmark } from '../login/next-cookie.js';
import { Entry, inputIn, orAgain } from '../forms/form-state.js';
import { Answer, HostedController, Redirect } from '../page/hosted-controller.js';
import {
  newPasswordPage,
  resetMailedPage,
  resetRequestPage,
  verifiedPage,
  verifyPage,
} from './mailed-link.page.js';
import { Page } from '../page/page.js';
import { CurrentVisit, Visit } from '../page/hosted-request.js';
import { WaysIn } from '../login/login-options.js';

/** A forgotten password, and an address to confirm. No GET spends a link, and no link logs anyone in. */
@HostedController('hosted/:app')
export class MailedLinkController {
  constructor(
    private readonly resets: ResetPassword,
    private readonly addresses: VerifyAddress,
    private readonly ways: WaysIn,
    private readonly outbox: Outbox,
  ) {}

  @Get('password-reset')
  @Public()
  showRequest(@CurrentVisit() visit: Visit): Answer {
    this.outbox.checkOpen();
    return resetRequestPage(visit, new Entry({ email: visit.query('hint') }));
  }

  @Post('password-reset')
  @Public()
  request(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    const act = async (): Promise<Answer> => {
      const { email } = inputIn(ResetRequest, body);
      const app = visit.app.id;
      await this.resets.request(
        visit.visitor,
        { email, app },
        { hostedBy: app },
      );
      leaveBookmark(visit);
      return resetMailedPage(visit, email);
    };
    return orAgain(body, act, (entry) => resetRequestPage(visit, entry));
  }

  @Get('password-reset/confirm')
  @Public()
  showReset(@CurrentVisit() visit: Visit): Promise<Answer> {
    return this.resetPage(visit, new Entry());
  }

  @Post('password-reset/confirm')
  @Public()
  reset(@CurrentVisit() visit: Visit, @Body() body: unknown): Promise<Answer> {
    const act = async (): Promise<Answer> => {
      const token = visit.query('token');
      const { value: hint } = addressIn(visit, await this.resets.peek(token));
      const newPassword = new Entry(body).text('newPassword');
      await this.resets.confirm(
        visit.visitor,
        parseInput(Reset, { token, newPassword }),
      );
      return new Redirect(
        loginAtBookmark(visit, { done: 'password-changed', hint }),
      );
    };
    return orAgain(body, act, (entry) => this.resetPage(visit, entry));
  }

  @Get('verify')
  @Public()
  async showVerify(@CurrentVisit() visit: Visit): Promise<Answer> {
    return verifyPage(visit, new Entry(), await this.verification(visit));
  }

  @Post('verify')
  @Public()
  async verify(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    const open = await this.verification(visit);
    const act = async (): Promise<Answer> => {
      const sent = {
        token: visit.query('token'),
        password: new Entry(body).text('password'),
      };
      await this.addresses.confirmAsHolder(
        openerOf(visit),
        parseInput(PageVerification, sent, true),
      );
      return verifiedPage(visit);
    };
    return orAgain(body, act, (entry) => verifyPage(visit, entry, open));
  }

  private async verification(visit: Visit): Promise<OpenVerification> {
    const open = await this.addresses.peek(
      openerOf(visit),
      visit.query('token'),
    );
    addressIn(visit, open);
    return open;
  }

  private async resetPage(visit: Visit, entry: Entry): Promise<Page> {
    const proof = await this.resets.peek(visit.query('token'));
    return newPasswordPage(
      visit,
      entry,
      addressIn(visit, proof),
      await this.ways.passwordPolicy(visit),
    );
  }
}

/** A link works only under the name of an app of its own pool. */
function addressIn({ app }: Visit, { user, identity }: Proof): Identity {
  if (user.poolId !== app.poolId) throw staleToken();
  return identity;
}

function openerOf({ login, visitor }: Visit): Caller {
  return login?.caller ?? visitor;
}
