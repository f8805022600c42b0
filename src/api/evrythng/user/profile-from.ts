import type { AccountEdit } from '../../../flows/credentials/edit-account.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { Profile } from '../../../user/profile.js';
import { Birthday, PersonFields } from './user.inputs.js';

export function profileFrom(fields: PersonFields): Profile {
  const { birthday, customFields, tags } = fields;
  return parseInput(Profile, {
    givenName: fields.firstName,
    familyName: fields.lastName,
    birthdate: birthday && dateOf(birthday),
    gender: fields.gender,
    zoneinfo: fields.timezone,
    locale: fields.locale,
    picture: fields.photo,
    attributes: customFields === null ? {} : customFields,
    tags: tags === null ? [] : tags,
  });
}

export function editFrom(fields: PersonFields): AccountEdit {
  const { email, password, oldPassword } = fields;
  return {
    change: profileFrom(fields),
    email,
    password,
    currentPassword: oldPassword,
  };
}

function dateOf({ year, month, day }: Birthday): string {
  return [year, month, day]
    .map((part) => String(part).padStart(2, '0'))
    .join('-');
}
