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

/** Lets users log out, download their data and delete their account. */
@HostedController('hosted/:app/account')
export class DataAndLogoutController {
  private readonly deletion: View = {
    path: 'data/delete',
    title: 'Delete your account',
    content: async (context) => {
      await this.users.checkMayRemove(context.owner.caller, context.owner.id);
      return deletionCard(context);
    },
  };

  constructor(
    private readonly pages: AccountPages,
    private readonly accounts: Accounts,
    private readonly exports: ExportUser,
    private readonly users: RemoveUser,
    private readonly sessions: ManageSessions,
    private readonly loggedOutPages: LoggedOutPages,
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
    return this.pages.change(hosted, dataView, async (owner) =>
      presentExport(await this.exports.read(owner.caller, owner.id)),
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
      async (owner) => {
        await this.checkTyped(owner, new FormState(body).text('confirmation'));
        await this.users.remove(owner.caller, owner.id);
        return this.loggedOutPages.clearCookieAndRedirect(owner, 'deleted');
      },
      { form: 'delete', body },
    );
  }

  @Post('log-out')
  @Public()
  logOut(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    if (!hosted.login) return this.loggedOutPages.logOutAnyway(hosted);
    return this.pages.change(hosted, profileView, async (owner) => {
      await this.sessions.logOut(owner.caller);
      return this.loggedOutPages.clearCookieAndRedirect(owner, 'here');
    });
  }

  @Get('goodbye')
  @Public()
  goodbye(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): Promise<HostedResponse> {
    return this.loggedOutPages.page(hosted);
  }

  private async checkTyped(owner: AccountOwner, typed: string): Promise<void> {
    const name = nameOf(await this.accounts.read(owner.caller, owner.id));
    if (foldCase(typed.trim()) !== foldCase(name.trim()))
      throw invalidField('confirmation', 'does not match');
  }
}
