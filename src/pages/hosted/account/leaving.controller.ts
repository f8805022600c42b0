import { Body, Get, Post } from '@nestjs/common';
import { presentExport } from '../../../api/hal/user/export.presenter.js';
import { Public } from '../../../auth/admission.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import { ExportUser } from '../../../flows/transfer/export-user.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import { RemoveUser } from '../../../flows/users/remove-user.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { foldCase } from '../../../platform/input/fold-case.js';
import { FormState } from '../forms/form-state.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { AccountPages, View, nameOf } from './account-pages.js';
import { dataView, deletionCard } from './data.view.js';
import { LoggedOutPages } from './logged-out-pages.js';
import { AccountOwner } from './account-owner.js';
import { profileView } from './profile.view.js';

/** Logging out, taking one's data along, and leaving for good. */
@HostedController('hosted/:app/account')
export class LeavingController {
  private readonly deletion: View = {
    path: 'data/delete',
    title: 'Delete your account',
    content: async (showing) => {
      await this.users.checkMayRemove(showing.me.caller, showing.me.id);
      return deletionCard(showing);
    },
  };

  constructor(
    private readonly pages: AccountPages,
    private readonly accounts: Accounts,
    private readonly exports: ExportUser,
    private readonly users: RemoveUser,
    private readonly sessions: ManageSessions,
    private readonly farewells: LoggedOutPages,
  ) {}

  @Get('data')
  @Public()
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.pages.show(hosted, dataView);
  }

  /** A POST, so that no other site can have a browser save the file. */
  @Post('data/export')
  @Public()
  download(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, dataView, async (me) =>
      presentExport(await this.exports.read(me.caller, me.id)),
    );
  }

  @Get('data/delete')
  @Public()
  askToDelete(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.pages.show(hosted, this.deletion);
  }

  @Post('data/delete')
  @Public()
  delete(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.pages.change(
      hosted,
      this.deletion,
      async (me) => {
        await this.checkTyped(me, new FormState(body).text('confirmation'));
        await this.users.remove(me.caller, me.id);
        return this.farewells.bid(me, 'deleted');
      },
      { form: 'delete', body },
    );
  }

  @Post('log-out')
  @Public()
  logOut(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): HostedResponse | Promise<HostedResponse> {
    if (!hosted.login) return this.farewells.page(hosted);
    return this.pages.change(hosted, profileView, async (me) => {
      await this.sessions.logOut(me.caller);
      return this.farewells.bid(me, 'here');
    });
  }

  @Get('goodbye')
  @Public()
  goodbye(@CurrentHostedRequest() hosted: HostedRequest): HostedResponse {
    return this.farewells.page(hosted);
  }

  private async checkTyped(me: AccountOwner, typed: string): Promise<void> {
    const name = nameOf(await this.accounts.read(me.caller, me.id));
    if (foldCase(typed.trim()) !== foldCase(name.trim()))
      throw invalidField('confirmation', 'does not match');
  }
}
