import { MAX_EXPORTED } from '../../../flows/transfer/export-user.js';
import { Content, html } from '../../html.js';
import { FormField, VERBATIM, form } from '../forms/form.js';
import { ViewContext, View, nameOf } from './account-pages.js';
import { card } from './parts.js';

export const dataView: View = {
  path: 'data',
  content: ({ owner }) => [
    card('Download your data', [
      html`<p>
        One JSON file with your profile, addresses, factors, sessions, apps,
        shares and roles, and the latest ${MAX_EXPORTED} events of your account.
        It holds no password or key.
      </p>`,
      form({ action: owner.action('data/export'), submit: 'Download' }),
    ]),
    card('Delete your account', [
      html`<p>This cannot be undone. You will be asked to confirm it.</p>`,
      html`<a class="button danger" href="${owner.href('data/delete')}"
        >Delete account</a
      >`,
    ]),
  ],
};

export function deletionCard({
  owner,
  account,
  formState,
}: ViewContext): Content {
  const confirmation: FormField = {
    name: 'confirmation',
    label: 'Confirmation',
    autocomplete: 'off',
    hint: html`Type <strong><bdi>${nameOf(account)}</bdi></strong> to go ahead.`,
    more: VERBATIM,
  };
  const action = owner.action('data/delete');
  const submit = 'Delete my account';
  return card(
    'This cannot be undone',
    [
      html`<p>
        You lose your account in every app that you log in to with it. Your
        profile, addresses, factors, sessions and shares are deleted at once.
        The log of your logins and changes is kept, with their network
        addresses. You may want to
        <a href="${owner.href('data')}">download your data</a> first.
      </p>`,
      form(
        { action, submit, tone: 'danger', fields: [confirmation] },
        formState('delete'),
      ),
      html`<a href="${owner.href('data')}">Cancel</a>`,
    ],
    'destructive',
  );
}
