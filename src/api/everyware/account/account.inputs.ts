import { Email } from '../../../identity/identifier.js';
import { fieldsOf } from '../../../platform/input/field.js';
import { Flag, Ignores, Nested, Text } from '../../../platform/input/fields.js';
import { EntityInput, ExpirationDate, Line, NewName } from '../fields.js';
import { Filter, ListQuery, SortParam } from '../listing.js';

@Ignores('id')
class Organization {
  @Line()
  name?: string | null;

  @Line()
  email?: string | null;

  @Line()
  personName?: string | null;

  @Line()
  phoneNumber?: string | null;

  @Line()
  addressLine1?: string | null;

  @Line()
  addressLine2?: string | null;

  @Line()
  addressLine3?: string | null;

  @Line()
  city?: string | null;

  @Line()
  zipPostCode?: string | null;

  @Line()
  stateProvinceCounty?: string | null;

  @Line()
  country?: string | null;
}

export const organizationFields = [...fieldsOf(Organization)]
  .filter(([, { ignored }]) => !ignored)
  .map(([name]) => name);

class AccountFields extends EntityInput {
  @Line(1000)
  description?: string | null;

  @ExpirationDate()
  expirationDate?: string | null;
}

/** A new account has the organization's fields at the top level. Other documents nest them. */
export class AccountCreator extends AccountFields {
  @NewName(200)
  name!: string;

  @Text({ prompt: 'Organization', max: 255 })
  organizationName!: string;

  @Email({ prompt: 'E-mail address' })
  organizationEmail!: string;

  @Line()
  organizationPersonName?: string | null;

  @Line()
  organizationPhoneNumber?: string | null;

  @Line()
  organizationAddressLine1?: string | null;

  @Line()
  organizationAddressLine2?: string | null;

  @Line()
  organizationAddressLine3?: string | null;

  @Line()
  organizationCity?: string | null;

  @Line()
  organizationZipPostCode?: string | null;

  @Line()
  organizationStateProvinceCounty?: string | null;

  @Line()
  organizationCountry?: string | null;
}

@Ignores('parentAccountPath', 'childAccounts')
export class AccountUpdate extends AccountFields {
  @Line()
  name?: string | null;

  @Nested(Organization, { prompt: 'Organization', nullable: true })
  organization?: Organization | null;
}

/** Ids sort by age, which is also the order without a `sortParam`. */
export const accountOrders = {
  id: undefined,
  name: 'name',
  createdOn: 'createdAt',
  modifiedOn: 'modifiedAt',
} as const;

export class AccountQuery extends ListQuery {
  @Filter()
  name?: string;

  @Filter(199)
  matchTerm?: string;

  @Flag({ prompt: 'All accounts below', optional: true })
  recursive?: boolean;

  @SortParam(accountOrders)
  sortParam?: keyof typeof accountOrders;
}
