import { Injectable } from '@nestjs/common';
import { FactorOffers } from '../../../flows/factors/factor-offers.js';
import { PendingLogins } from '../../../flows/login/pending-logins.js';
import { Challenge } from '../../../flows/login/require-second-factor.js';
import { attributes, Content, html, Html } from '../../html.js';
import {
  passkeyForm,
  recoveryCodeList,
  totpField,
  totpSetUp,
} from '../forms/factor-fragments.js';
import { FormState } from '../forms/form-state.js';
import { errorSummary, form, FormField, VERBATIM } from '../forms/form.js';
import { alternativeLogins, backToLogin } from '../forms/login-fragments.js';
import { HostedRequest } from '../page/hosted-request.js';
import { Page } from '../page/page.js';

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
    private readonly logins: PendingLogins,
    private readonly offers: FactorOffers,
  ) {}

  show(
    hosted: HostedRequest,
    pending: Challenge,
    formState: FormState,
  ): Promise<Page> {
    return pending.factors.length > 0
      ? this.ask(hosted, pending, formState)
      : this.enrol(hosted, pending.challenge, formState);
  }

  private async ask(
    hosted: HostedRequest,
    { challenge, factors }: Challenge,
    formState: FormState,
  ): Promise<Page> {
    const isRecovering = hosted.query('with') === 'recovery-code';
    const own = isRecovering ? new FormState() : formState;
    const hasTotp = factors.includes('totp');
    const passkey =
      factors.includes('passkey') &&
      (await this.passkey(hosted, challenge, 'get', hasTotp));
    const spec = {
      action: hosted.href('second-factor'),
      submit: 'Continue',
      hidden: { challenge },
      fields: [totpField],
      focus: !isRecovering,
    };
    const choices = hasTotp
      ? [form(spec, own), alternativeLogins(passkey)]
      : [
          errorSummary(own),
          html`<p>Your account is protected by a passkey.</p>
            <noscript><p>To use it, turn on JavaScript.</p></noscript>`,
          passkey,
        ];
    const content = [
      choices,
      recovery(hosted, challenge, isRecovering ? formState : new FormState()),
      backToLogin(hosted),
    ];
    return { hosted, title: 'Confirm that it is you', content };
  }

  private async enrol(
    hosted: HostedRequest,
    challenge: string,
    formState: FormState,
  ): Promise<Page> {
    const { ticket, totp } = await this.logins.offer(
      { challenge, type: 'totp' },
      formState.text('ticket'),
    );
    const spec = {
      action: hosted.href('second-factor'),
      submit: 'Continue',
      hidden: { challenge, ticket },
      fields: [totpField],
    };
    const content = [
      html`<p>Every account here needs one.</p>`,
      totp && totpSetUp(totp),
      form(spec, formState),
      alternativeLogins(await this.passkey(hosted, challenge, 'create', true)),
      backToLogin(hosted),
    ];
    return { hosted, title: 'Add a second factor', content };
  }

  private async passkey(
    hosted: HostedRequest,
    challenge: string,
    ceremony: 'create' | 'get',
    isSecondChoice: boolean,
  ): Promise<Content> {
    if (!this.offers.takesPasskeys) return null;
    return passkeyForm({
      action: hosted.href('second-factor'),
      submit: ceremony === 'get' ? 'Use a passkey' : 'Create a passkey',
      tone: isSecondChoice ? 'plain' : undefined,
      hidden: { challenge },
      ceremony,
      offer: await this.logins.offer({ challenge, type: 'passkey' }),
    });
  }
}

function recovery(
  hosted: HostedRequest,
  challenge: string,
  formState: FormState,
): Html {
  const spec = {
    id: 'recovery',
    action: hosted.href('second-factor', { with: 'recovery-code' }),
    submit: 'Use this code',
    hidden: { challenge },
    fields: [recoveryField],
  };
  return html`<details${attributes({ open: Boolean(formState.problem) })}>
    <summary>Use a recovery code</summary>
    ${form(spec, formState)}
  </details>`;
}

export function recoveryCodesPage(
  hosted: HostedRequest,
  codes: string[],
): Page {
  const content = html`${recoveryCodeList(codes)}
    <a class="button" href="${hosted.pathAfterLogin}">I have saved them</a>`;
  return { hosted, title: 'Save your recovery codes', content };
}
