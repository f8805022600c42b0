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
import { AccountPages, ViewContext, View } from './account-pages.js';
import {
  Row,
  button,
  card,
  timeFormatterFor,
  moreLink,
  rows,
} from './parts.js';

@HostedController('hosted/:app/account/shares')
export class SharesController {
  private readonly view: View = {
    path: 'shares',
    content: (context) => this.content(context),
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
      async (owner) => {
        const { role, email } = parseForm(NewShare, body);
        if (!email) throw invalidField('email', 'is required');
        await this.shares.create(owner.caller, owner.id, { role, email });
        return owner.done('shares', 'lent');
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
    return this.pages.change(hosted, this.view, async (owner) => {
      await this.shares.revoke(owner.caller, owner.id, id);
      return owner.done('shares', 'revoked');
    });
  }

  private async content(context: ViewContext): Promise<Content> {
    const { owner } = context;
    const list = (side: 'given' | 'received'): Promise<Shares> =>
      this.shares.list(owner.caller, owner.id, {
        cursor: owner.pageStart(side).cursor,
        side,
      });
    const given = await list('given');
    const received = await list('received');
    const row = (view: ShareView): Row => shareRow(context, view);
    return [
      lendingCard(context, given),
      card('Lent by you', [
        rows(given.items.map(row), 'You have lent no role.'),
        moreLink(owner, 'shares', given, 'given'),
      ]),
      card('Lent to you', [
        rows(received.items.map(row), 'Nobody has lent you a role.'),
        moreLink(owner, 'shares', received, 'received'),
      ]),
    ];
  }
}

function lendingCard(
  { owner, formState }: ViewContext,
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
      ? form(
          { action: owner.action('shares'), submit: 'Lend role', fields },
          sent,
        )
      : html`<p>There is no role that you can lend.</p>`,
  ]);
}

function shareRow(
  { owner, account }: ViewContext,
  { share, roleName, grantorName }: ShareView,
): Row {
  const party =
    share.userId === owner.id
      ? `To ${share.email ?? `user ${share.actorId}`}`
      : `From ${grantorName}`;
  return {
    name: roleName,
    details: [
      party,
      `Since ${timeFormatterFor(account.user)(share.createdAt)}`,
    ],
    buttons: button(
      owner.action(`shares/${share.id}/end`),
      'End',
      `${roleName}. ${party}`,
    ),
  };
}
