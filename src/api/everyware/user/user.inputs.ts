import type { AccountEdit } from '../../../flows/credentials/edit-account.js';
import { Email, Phone } from '../../../identity/identifier.js';
import { Choice } from '../../../platform/input/fields.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { changesIn } from '../changes.js';
import {
  EntityInput,
  ExpirationDate,
  Line,
  Lines,
  NewName,
} from '../fields.js';
import { Filter, SortParam } from '../listing.js';
import {
  memberOrders,
  MemberQuery,
  MemberFields,
} from '../member/member.inputs.js';

const userTypes = ['INTERNAL', 'EXTERNAL', 'DEVICE'] as const;
export type UserType = (typeof userTypes)[number];

/** Each of these fields is stored in the user attribute of the same name. */
export const userAttributes = [
  'description',
  'externalId',
  'externalUsername',
] as const;

@Lines(userAttributes)
class UserFields extends MemberFields {
  @Line()
  email?: string | null;

  @Line()
  phoneNumber?: string | null;

  @Choice(userTypes, { prompt: 'Type', nullable: true })
  userType?: UserType | null;

  @ExpirationDate()
  expirationDate?: string | null;
}

export class UserCreator extends UserFields {
  @NewName(100)
  name!: string;
}

export class UserUpdate extends UserFields {
  @Line()
  name?: string | null;
}

export class ProfileUpdate extends EntityInput {
  @Line()
  name?: string | null;

  @Line(200)
  displayName?: string | null;

  @Line()
  email?: string | null;

  @Line()
  phoneNumber?: string | null;
}

class Addresses {
  @Email({ prompt: 'E-mail address', nullable: true })
  email?: string | null;

  @Phone({ prompt: 'Phone number', nullable: true })
  phone?: string | null;
}

/** The addresses that differ from those shown, as the core takes them. */
export function addressesIn(
  sent: object,
  shown: object,
): Pick<AccountEdit, 'email' | 'phone'> {
  const { email, phoneNumber } = changesIn(sent, shown, [
    'email',
    'phoneNumber',
  ]);
  return parseInput(Addresses, { email, phone: phoneNumber });
}

export const userSortKeys: Record<string, string> = {
  ...memberOrders,
  name: 'username',
  email: 'email',
  ...Object.fromEntries(
    userAttributes.map((name) => [name, `attributes.${name}`]),
  ),
};

export class UserQuery extends MemberQuery {
  @Filter(254)
  name?: string;

  @SortParam(userSortKeys)
  sortParam?: string;
}
