import { Injectable } from '@nestjs/common';
import { MailOutbox } from '../../../platform/mail/mail-outbox.js';
import { html } from '../../html.js';
import { passkeyForm } from '../forms/factor-fragments.js';
import { FormState } from '../forms/form-state.js';
import { form, FormField, VERBATIM } from '../forms/form.js';
import {
  alternativeLogins,
  providerButtons,
} from '../forms/login-fragments.js';
import { HostedRequest } from '../page/hosted-request.js';
import { notice, Page } from '../page/page.js';
import { LoginOptions } from './login-options.js';

/** The notices that `?done=` selects. A link cannot supply a text of its own. */
const notices = new Map([
  ['account', 'Log in to manage your account.'],
  ['login-too-old', 'That needs a recent login. Log in again, then repeat it.'],
  ['activated', 'Your account is active. Log in to go on.'],
  ['password-changed', 'Your password is changed. Log in with it.'],
]);

@Injectable()
export class LoginPage {
  constructor(
    private readonly loginOptions: LoginOptions,
    private readonly outbox: MailOutbox,
  ) {}

  async show(hosted: HostedRequest, formState: FormState): Promise<Page> {
    const offer = await this.loginOptions.passkey(hosted);
    const passkey =
      offer &&
      passkeyForm({
        action: hosted.href('login/passkey'),
        submit: 'Log in with a passkey',
        tone: 'plain',
        ceremony: 'get',
        autofill: true,
        offer,
      });
    const done = notices.get(hosted.query('done'));
    const fields = this.fieldsFor(hosted, formState);
    const content = html`${done && notice(done)}
    ${form({ action: hosted.href('login'), submit: 'Log in', fields, focus: true }, formState)}
    ${alternativeLogins([passkey, providerButtons(hosted, await this.loginOptions.providers(hosted))])}
    ${hosted.app.allowSignUp && html`<p class="footer">New here? <a href="${hosted.href('sign-up')}">Sign up</a></p>`}`;
    return { hosted, title: 'Log in', content };
  }

  private fieldsFor(hosted: HostedRequest, formState: FormState): FormField[] {
    const typed = formState.text('identifier');
    const forgot = hosted.href('password-reset', {
      hint: typed.includes('@') ? typed.slice(0, 254) : null,
    });
    return [
      {
        name: 'identifier',
        label: 'E-mail address or user name',
        autocomplete: 'username webauthn',
        more: VERBATIM,
      },
      {
        name: 'password',
        label: 'Password',
        type: 'password',
        autocomplete: 'current-password',
        aside:
          this.outbox.isOpen &&
          html`<a href="${forgot}">Forgot your password?</a>`,
      },
    ];
  }
}
