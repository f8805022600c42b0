import { User } from '../../../user/user.entity.js';
import { Content, html } from '../../html.js';
import { FormField, VERBATIM, form } from '../forms/form.js';
import { ViewContext, View } from './account-pages.js';
import { card } from './parts.js';
import { countries, timeZones } from './regions.js';

export const profileView: View = {
  path: '',
  content: (context) => [
    thirdPartyNote(context),
    card('About you', personalForm(context), 'columns'),
    card('Postal address', postalForm(context), 'columns'),
  ],
};

function thirdPartyNote({ owner }: ViewContext): Content {
  const { thirdParty, name } = owner.hosted.app;
  return (
    thirdParty &&
    html`<p class="account-note">
      <bdi>${name}</bdi> does not keep this account, and cannot see these pages.
      It gets only <a href="${owner.href('apps')}">what you have allowed</a>.
    </p>`
  );
}

function personalForm({
  owner,
  account: { user },
  formState,
}: ViewContext): Content {
  const action = owner.action('profile');
  return form(
    { action, submit: 'Save profile', fields: personalFields(user) },
    formState('profile', user),
  );
}

function personalFields({ zoneinfo }: User): FormField[] {
  return [
    { name: 'nickname', label: 'Nickname', autocomplete: 'nickname' },
    optional('name', 'Full name', 'name'),
    optional('givenName', 'Given name', 'given-name'),
    optional('familyName', 'Family name', 'family-name'),
    optional('middleName', 'Middle name', 'additional-name'),
    optional('gender', 'Gender', 'sex'),
    { ...optional('birthdate', 'Date of birth', 'bday'), type: 'date' },
    { ...optional('zoneinfo', 'Time zone'), options: timeZones(zoneinfo) },
    {
      ...optional('locale', 'Language', 'language'),
      hint: 'A code, such as en or pt-BR.',
      more: VERBATIM,
    },
    { ...optional('picture', 'Picture URL', 'photo'), type: 'url' },
  ];
}

function postalForm({
  owner,
  account: { user },
  formState,
}: ViewContext): Content {
  const address = user.address ?? {};
  const fields: FormField[] = [
    {
      ...optional('address.streetAddress', 'Street', 'street-address'),
      type: 'textarea',
    },
    optional('address.postalCode', 'Postal code', 'postal-code'),
    optional('address.locality', 'Town', 'address-level2'),
    optional('address.region', 'Region', 'address-level1'),
    {
      ...optional('address.country', 'Country', 'country'),
      options: countries(address.country),
    },
  ];
  return form(
    { action: owner.action('postal-address'), submit: 'Save address', fields },
    formState('postal', {
      'address.streetAddress': address.streetAddress?.join('\n'),
      'address.postalCode': address.postalCode,
      'address.locality': address.locality,
      'address.region': address.region,
      'address.country': address.country,
    }),
  );
}

function optional(
  name: string,
  label: string,
  autocomplete?: string,
): FormField {
  return { name, label, autocomplete, optional: true };
}
