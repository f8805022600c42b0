import { Injectable } from '@nestjs/common';
import { FactorOffers } from '../../../flows/factors/factor-offers.js';
import { FinishLogin } from '../../../flows/login/finish-login.js';
import { Challenge } from '../../../flows/login/login-gate.js';
import { Content, Html, attributes, html } from '../../html.js';
import { Entry } from '../forms/form-state.js';
import {
  passkeyForm,
  recoveryCodeList,
  totpField,
  totpSetUp,
} from '../forms/factor-fragments.js';
import { FormField, VERBATIM, form, refusal } from '../forms/form.js';
import { backToLogin, otherWays } from '../forms/login-fragments.js';
import { Page } from '../page/page.js';
import { Visit } from '../page/hosted-request.js';

const recoveryField: FormField = {
  name: 'authenticationCode',
  label: 'Recovery code',
  autocomplete: 'off',
  isSecret: true,
  hint: 'One of the codes that you saved. Each works once.',
  more: { ...VERBATIM, class: 'code' },
};

/** The challenge travels in forms, and never in a URL, which someone else could send. */
@Injectable()
export class SecondFactorPage {
  constructor(
    private readonly logins: FinishLogin,
    private readonly offers: FactorOffers,
  ) {}

  show(visit: Visit, pending: Challenge, entry: Entry): Promise<Page> {
    return pending.factors.length > 0
      ? this.ask(visit, pending, entry)
      : this.enrol(visit, pending.challenge, entry);
  }

  private async ask(
    visit: Visit,
    { challenge, factors }: Challenge,
    entry: Entry,
  ): Promise<Page> {
    const isRecovering = visit.query('with') === 'recovery-code';
    const own = isRecovering ? new Entry() : entry;
    const hasTotp = factors.includes('totp');
    const passkey =
      factors.includes('passkey') &&
      (await this.passkey(visit, challenge, 'get', hasTotp));
    const spec = {
      action: visit.href('second-factor'),
      submit: 'Continue',
      hidden: { challenge },
      fields: [totpField],
      focus: !isRecovering,
    };
    const ways = hasTotp
      ? [form(spec, own), otherWays(passkey)]
      : [
          refusal(own),
          html`<p>Your account is protected by a passkey.</p>
            <noscript><p>To use it, turn on JavaScript.</p></noscript>`,
          passkey,
        ];
    const content = [
      ways,
      recovery(visit, challenge, isRecovering ? entry : new Entry()),
      backToLogin(visit),
    ];
    return { visit, title: 'Confirm that it is you', content };
  }

  private async enrol(
    visit: Visit,
    challenge: string,
    entry: Entry,
  ): Promise<Page> {
    const { ticket, totp } = await this.logins.offer(
      { challenge, type: 'totp' },
      entry.text('ticket'),
    );
    const spec = {
      action: visit.href('second-factor'),
      submit: 'Continue',
      hidden: { challenge, ticket },
      fields: [totpField],
    };
    const content = [
      html`<p>Every account here needs one.</p>`,
      totp && totpSetUp(totp),
      form(spec, entry),
      otherWays(await this.passkey(visit, challenge, 'create', true)),
      backToLogin(visit),
    ];
    return { visit, title: 'Add a second factor', content };
  }

  private async passkey(
    visit: Visit,
    challenge: string,
    ceremony: 'create' | 'get',
    isSecondChoice: boolean,
  ): Promise<Content> {
    if (!this.offers.takesPasskeys) return null;
    return passkeyForm({
      action: visit.href('second-factor'),
      submit: ceremony === 'get' ? 'Use a passkey' : 'Create a passkey',
      tone: isSecondChoice ? 'plain' : undefined,
      hidden: { challenge },
      ceremony,
      offer: await this.logins.offer({ challenge, type: 'passkey' }),
    });
  }
}

function recovery(visit: Visit, challenge: string, entry: Entry): Html {
  const spec = {
    id: 'recovery',
    action: visit.href('second-factor', { with: 'recovery-code' }),
    submit: 'Use this code',
    hidden: { challenge },
    fields: [recoveryField],
  };
  return html`<details${attributes({ open: Boolean(entry.problem) })}>
    <summary>Use a recovery code</summary>
    ${form(spec, entry)}
  </details>`;
}

export function recoveryCodesPage(visit: Visit, codes: string[]): Page {
  const content = html`${recoveryCodeList(codes)}
    <a class="button" href="${visit.onward}">I have saved them</a>`;
  return { visit, title: 'Save your recovery codes', content };
}
