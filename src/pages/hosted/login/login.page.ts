import { Injectable } from '@nestjs/common';
import { Outbox } from '../../../platform/mail/outbox.js';
import { html } from '../../html.js';
import { Entry } from '../forms/form-state.js';
import { passkeyForm } from '../forms/factor-fragments.js';
import { FormField, VERBATIM, form } from '../forms/form.js';
import { otherWays, providerButtons } from '../forms/login-fragments.js';
import { Page, notice } from '../page/page.js';
import { Visit } from '../page/hosted-request.js';
import { WaysIn } from './login-options.js';

/** By `?done=`. A link can only choose among our own sentences. */
const news = new Map([
  ['account', 'Log in to manage your account.'],
  ['login-too-old', 'That needs a recent login. Log in again, then repeat it.'],
  ['activated', 'Your account is active. Log in to go on.'],
  ['password-changed', 'Your password is changed. Log in with it.'],
]);

@Injectable()
export class LoginPage {
  constructor(
    private readonly ways: WaysIn,
    private readonly outbox: Outbox,
  ) {}

  async show(visit: Visit, entry: Entry): Promise<Page> {
    const offer = await this.ways.passkey(visit);
    const passkey =
      offer &&
      passkeyForm({
        action: visit.href('login/passkey'),
        submit: 'Log in with a passkey',
        tone: 'plain',
        ceremony: 'get',
        autofill: true,
        offer,
      });
    const done = news.get(visit.query('done'));
    const fields = this.fieldsFor(visit, entry);
    const content = html`${done && notice(done)}
    ${form({ action: visit.href('login'), submit: 'Log in', fields, focus: true }, entry)}
    ${otherWays([passkey, providerButtons(visit, await this.ways.providers(visit))])}
    ${visit.app.allowSignUp && html`<p class="footer">New here? <a href="${visit.href('sign-up')}">Sign up</a></p>`}`;
    return { visit, title: 'Log in', content };
  }

  private fieldsFor(visit: Visit, entry: Entry): FormField[] {
    const typed = entry.text('identifier');
    const forgot = visit.href('password-reset', {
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
