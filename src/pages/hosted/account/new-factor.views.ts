import { Injectable } from '@nestjs/common';
import { ManageFactors } from '../../../flows/factors/manage-factors.js';
import { Content, html } from '../../html.js';
import {
  passkeyForm,
  totpField,
  totpSetUp,
} from '../forms/factor-fragments.js';
import { FormField, field, form, errorSummary } from '../forms/form.js';
import { ViewContext, View } from './account-pages.js';
import { card } from './parts.js';

const nameField: FormField = {
  name: 'name',
  label: 'Name',
  optional: true,
  autocomplete: 'off',
  hint: 'To tell it from your others, such as “Work phone”.',
};

@Injectable()
export class NewFactorViews {
  readonly totp: View = {
    path: 'security/totp',
    title: 'Add an authenticator app',
    content: (context) => this.totpCard(context),
  };

  readonly passkey: View = {
    path: 'security/passkey',
    title: 'Add a passkey',
    content: (context) => this.passkeyCard(context),
  };

  constructor(private readonly factors: ManageFactors) {}

  private async totpCard({ owner, formState }: ViewContext): Promise<Content> {
    const sent = formState('totp');
    const { ticket, totp } = await this.factors.offer(
      owner.caller,
      owner.id,
      { type: 'totp' },
      sent.text('ticket'),
    );
    const spec = {
      action: owner.action(this.totp.path),
      submit: 'Add authenticator app',
      fields: [totpField, nameField],
      hidden: { ticket },
    };
    return card('Set up the app', [
      totp && totpSetUp(totp),
      form(spec, sent),
      html`<a href="${owner.href('security')}">Cancel</a>`,
    ]);
  }

  private async passkeyCard({
    owner,
    formState,
  }: ViewContext): Promise<Content> {
    const sent = formState('passkey');
    const offer = await this.factors.offer(owner.caller, owner.id, {
      type: 'passkey',
    });
    return card('Set up this device', [
      errorSummary(sent, [nameField]),
      html`<p>
        A passkey logs you in with your fingerprint, face or screen lock. It
        takes a browser that has passkeys, with JavaScript on.
      </p>`,
      passkeyForm({
        action: owner.action(this.passkey.path),
        submit: 'Create passkey',
        ceremony: 'create',
        offer,
        content: field(nameField, sent, 'field-name', false),
      }),
      html`<a href="${owner.href('security')}">Cancel</a>`,
    ]);
  }
}
