import { Body, Get, Param, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import {
  ManageShares,
  NewShare,
  ShareView,
  Shares,
} from '../../../flows/access/manage-shares.js';
import { Id } from '../../../platform/crypto/id.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { Content, html } from '../../html.js';
import { parseForm } from '../forms/form-state.js';
import { FormField, form } from '../forms/form.js';
import { HostedResponse, HostedController } from '../page/hosted-controller.js';
import { emailField } from '../forms/login-fragments.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { AccountPages, Showing, View } from './account-pages.js';
import { Row, button, card, clockOf, moreLink, rows } from './parts.js';

@HostedController('hosted/:app/account/shares')
export class SharesController {
  private readonly view: View = {
    path: 'shares',
    content: (showing) => this.content(showing),
  };

  constructor(
    private readonly pages: AccountPages,
    private readonly shares: ManageShares,
  ) {}

  @Get()
  @Public()
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.pages.show(hosted, this.view);
  }

  @Post()
  @Public()
  lend(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.pages.change(
      hosted,
      this.view,
      async (me) => {
        const { role, email } = parseForm(NewShare, body);
        if (!email) throw invalidField('email', 'is required');
        await this.shares.create(me.caller, me.id, { role, email });
        return me.done('shares', 'lent');
      },
      { form: 'lend', body },
    );
  }

  @Post(':id/end')
  @Public()
  end(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Param('id') id: Id,
  ): Promise<HostedResponse> {
    return this.pages.change(hosted, this.view, async (me) => {
      await this.shares.revoke(me.caller, me.id, id);
      return me.done('shares', 'revoked');
    });
  }

  private async content(showing: Showing): Promise<Content> {
    const { me } = showing;
    const list = (side: 'given' | 'received'): Promise<Shares> =>
      this.shares.list(me.caller, me.id, {
        cursor: me.start(side).cursor,
        side,
      });
    const given = await list('given');
    const received = await list('received');
    const row = (view: ShareView): Row => shareRow(showing, view);
    return [
      lendingCard(showing, given),
      card('Lent by you', [
        rows(given.items.map(row), 'You have lent no role.'),
        moreLink(me, 'shares', given, 'given'),
      ]),
      card('Lent to you', [
        rows(received.items.map(row), 'Nobody has lent you a role.'),
        moreLink(me, 'shares', received, 'received'),
      ]),
    ];
  }
}

function lendingCard(
  { me, formState }: Showing,
  { lendable }: Shares,
): Content {
  const sent = formState('lend');
  const fields: FormField[] = [
    {
      name: 'role',
      label: 'Role',
      options: lendable.map(({ id, name }) => [id, name]),
    },
    {
      ...emailField,
      label: 'Their e-mail address',
      autocomplete: 'off',
      hint: 'They need an account here.',
    },
  ];
  return card('Lend a role', [
    html`<p>
      Whoever you lend a role to can act for you within it, until either of you
      ends the share.
    </p>`,
    lendable.length > 0 || sent.problem
      ? form({ action: me.action('shares'), submit: 'Lend role', fields }, sent)
      : html`<p>There is no role that you can lend.</p>`,
  ]);
}

function shareRow(
  { me, account }: Showing,
  { share, roleName, grantorName }: ShareView,
): Row {
  const party =
    share.userId === me.id
      ? `To ${share.email ?? `user ${share.actorId}`}`
      : `From ${grantorName}`;
  return {
    name: roleName,
    details: [party, `Since ${clockOf(account.user)(share.createdAt)}`],
    buttons: button(
      me.action(`shares/${share.id}/end`),
      'End',
      `${roleName}. ${party}`,
    ),
  };
}
