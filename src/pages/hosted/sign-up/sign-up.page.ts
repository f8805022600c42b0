import { ProviderName } from '../../../platform/social/providers/index.js';
import { PasswordPolicy } from '../../../tenant/password-policy.js';
import { html } from '../../html.js';
import { AttributeFields } from '../forms/attribute-fields.js';
import { Entry } from '../forms/form-state.js';
import { FormField, VERBATIM, form } from '../forms/form.js';
import {
  backToLogin,
  emailField,
  newPasswordField,
  otherWays,
  passwordField,
  providerButtons,
  resetInstead,
} from '../forms/login-fragments.js';
import { Page } from '../page/page.js';
import { Visit } from '../page/hosted-request.js';

const nameField: FormField = {
  name: 'name',
  label: 'Name',
  autocomplete: 'name',
  optional: true,
};

const codeField: FormField = {
  name: 'code',
  label: 'Activation code',
  autocomplete: 'one-time-code',
  more: { ...VERBATIM, class: 'code' },
};

export function signUpPage(
  visit: Visit,
  entry: Entry,
  policy: PasswordPolicy,
  providers: ProviderName[],
): Page {
  const fields = [
    emailField,
    newPasswordField('password', 'Password', policy),
    nameField,
    ...new AttributeFields(visit.app.attributeSchema).fields(entry),
  ];
  const content = html` ${form({ action: visit.href('sign-up'), submit: 'Sign up', fields, focus: true }, entry)}
    ${otherWays(providerButtons(visit, providers))}
    <p class="footer">
      Have an account? <a href="${visit.href('login')}">Log in</a>
    </p>`;
  return { visit, title: 'Sign up', content };
}

/** Only the answer to a sign-up leads here, and no link does: this form logs the browser in. */
export function codePage(visit: Visit, entry: Entry): Page {
  const isMailed = visit.app.activation === 'mailed';
  const email = entry.text('email');
  const spec = {
    action: visit.href('sign-up/code'),
    submit: 'Continue',
    hidden: { user: entry.text('user'), email },
    fields: [codeField],
    focus: true,
  };
  const content = [
    isMailed &&
      html`<p>
        We have written to <strong>${email}</strong>. Open the link in that
        mail, or enter its code here.
      </p>`,
    form(spec, entry),
    backToLogin(visit),
  ];
  return {
    visit,
    title: isMailed ? 'Check your mail' : 'Activate your account',
    content,
  };
}

export function activationPage(visit: Visit, entry: Entry): Page {
  const spec = {
    action: visit.href('activate'),
    submit: 'Activate',
    hidden: { user: entry.text('user'), code: entry.text('code') },
    fields: [passwordField],
    focus: true,
  };
  const content = html`<p>
      Enter the password that you chose when you signed up.
    </p>
    ${form(spec, entry)} ${resetInstead(visit)}`;
  return { visit, title: 'Activate your account', content };
}
