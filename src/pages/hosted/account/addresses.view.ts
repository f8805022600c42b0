import { Injectable } from '@nestjs/common';
import {
  Identities,
  ManageIdentities,
  promoteAction,
} from '../../../flows/identities/manage-identities.js';
import { whyNotRemovable } from '../../../flows/identities/identity-rules.js';
import { isAddress } from '../../../identity/identifier.js';
import { Identity, identityAmong } from '../../../identity/identity.entity.js';
import { Id } from '../../../platform/crypto/id.js';
import { MailOutbox } from '../../../platform/mail/mail-outbox.js';
import { can } from '../../../platform/policy/can.js';
import { Content, html } from '../../html.js';
import { FormField, VERBATIM, form } from '../forms/form.js';
import { emailField } from '../forms/login-fragments.js';
import { ViewContext, View } from './account-pages.js';
import { AccountOwner } from './account-owner.js';
import { Row, badge, button, card, linkButton, rows } from './parts.js';
import { currentPassword, hiddenUsername } from './password.card.js';

interface IdentitySection {
  title: string;
  about: string;
  submit: string;
  /** The field's name is also the type of the identity. */
  field: FormField;
}

const sections: IdentitySection[] = [
  {
    title: 'E-mail addresses',
    about:
      'You can log in with the primary address and any verified one. Password resets go to the primary one.',
    submit: 'Add address',
    field: {
      ...emailField,
      label: 'New e-mail address',
      autocomplete: 'email',
    },
  },
  {
    title: 'Phone numbers',
    about: 'Only the people who run this app can verify a number.',
    submit: 'Add number',
    field: {
      name: 'phone',
      label: 'New phone number',
      type: 'tel',
      autocomplete: 'tel',
      hint: 'With its country code, such as +351 210 000 000.',
    },
  },
  {
    title: 'User name',
    about: 'A name to log in with, in place of an address.',
    submit: 'Add user name',
    field: {
      name: 'username',
      label: 'New user name',
      autocomplete: 'off',
      more: VERBATIM,
    },
  },
];

@Injectable()
export class AddressesView implements View {
  readonly path = 'addresses';

  constructor(
    private readonly identities: ManageIdentities,
    private readonly outbox: MailOutbox,
  ) {}

  async content({ owner, formState }: ViewContext): Promise<Content> {
    const all = await this.identities.list(owner.caller, owner.id);
    return sections.map(({ title, about, submit, field }) => {
      const type = field.name;
      const own = all.identities.filter((one) => one.type === type);
      const sent = formState(type);
      const hasRoom = type !== 'username' || own.length === 0;
      const action = owner.action(`addresses/${type}`);
      return card(title, [
        html`<p>${about}</p>`,
        rows(own.map((one) => this.row(owner, all, one))),
        (hasRoom || sent.problem) &&
          form({ action, submit, fields: [field] }, sent),
      ]);
    });
  }

  /** The page that asks for confirmation before an address becomes the primary one. */
  makePrimaryView(id: Id): View {
    const path = `addresses/${encodeURIComponent(id)}/primary`;
    return {
      path,
      title: 'Change your primary address',
      content: ({ owner, account, formState }): Content => {
        const { value } = identityAmong(account.identities, id);
        const spec = {
          action: owner.action(path),
          submit: 'Make primary',
          fields: account.hasPassword ? [currentPassword] : [],
          note: hiddenUsername(account),
          focus: true,
        };
        return card('Confirm the change', [
          html`<p>
            Apps will know you by <strong><bdi>${value}</bdi></strong
            >.
          </p>`,
          form(spec, formState('primary')),
          html`<a href="${owner.href(this.path)}">Cancel</a>`,
        ]);
      },
    };
  }

  private row(owner: AccountOwner, all: Identities, identity: Identity): Row {
    const { id, type, value, label, isPrimary, verifiedAt } = identity;
    const path = `addresses/${id}`;
    const mayVerify = type === 'email' && !verifiedAt && this.outbox.isOpen;
    const mayPromote =
      !isPrimary && can(owner.caller, promoteAction(all, identity), all.target);
    return {
      name: value,
      badges: isAddress(identity) && [
        isPrimary && badge('Primary'),
        verifiedAt ? badge('Verified', 'good') : badge('Not verified'),
      ],
      details: [label],
      buttons: [
        mayVerify && button(owner.action(`${path}/verify`), 'Verify', value),
        mayPromote &&
          linkButton(owner.href(`${path}/primary`), 'Make primary', value),
        !whyNotRemovable(all, identity) &&
          button(owner.action(`${path}/remove`), 'Remove', value),
      ],
    };
  }
}
