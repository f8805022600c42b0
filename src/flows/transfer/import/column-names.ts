/** Each field that a column can fill, and its other usual names, without case or spacing. */
const otherNames = {
  id: 'userid uuid guid pk objectid localid',
  email: 'emailaddress mail emailaddr useremail primaryemail emailid',
  emailVerified:
    'verified isverified isemailverified confirmed emailconfirmed confirmedat emailconfirmedat emailverifiedat verifiedat',
  username: 'login userlogin loginname handle preferredusername',
  phone: 'phonenumber mobile mobilenumber mobilephone telephone tel cellphone',
  phoneVerified: 'phonenumberverified phoneconfirmed phoneconfirmedat',
  passwordHash:
    'password encryptedpassword hashedpassword passworddigest cryptedpassword passhash pwhash pwdhash userpass passwd',
  plainPassword: '',
  active: 'isactive enabled isenabled',
  disabled:
    'isdisabled blocked isblocked banned isbanned suspended inactive deactivated locked islocked lockedat disabledat blockedat bannedat suspendedat deactivatedat',
  disabledUntil: 'banneduntil blockeduntil suspendeduntil',
  deleted: 'isdeleted deletedat discardedat',
  status: 'accountstatus userstatus',
  createdAt:
    'created createdon createddate creationdate creationtime datecreated createdtimestamp datejoined joined joindate joinedat registered registeredat registrationdate userregistered signupdate signedup signedupat insertedat',
  modifiedAt: 'updatedat updated modified lastmodified',
  lastSeenAt: 'lastlogin lastloginat lastseen lastsigninat lastsignedinat',
  nickname: 'nick screenname',
  name: 'fullname displayname',
  givenName: 'firstname forename fname',
  middleName: '',
  familyName: 'lastname surname lname',
  birthdate: 'birthday dateofbirth dob born',
  gender: 'sex',
  locale: 'language lang',
  zoneinfo: 'timezone tz',
  picture: 'photo photourl avatar avatarurl pictureurl image imageurl',
  address: '',
  tags: '',
  attributes:
    'customfields uattr usermetadata rawusermetadata customattributes',
  googleId: '',
  facebookId: '',
  githubId: '',
} as const;

export type FieldName = keyof typeof otherNames;

export function isFieldName(name: string): name is FieldName {
  return Object.hasOwn(otherNames, name);
}

export const fieldNames = Object.keys(otherNames).filter(isFieldName);

export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

const fieldsByName = new Map(
  fieldNames.flatMap((field) =>
    // A column of plain passwords has to be named as one.
    [
      field === 'plainPassword' ? '' : plainName(field),
      ...otherNames[field].split(' '),
    ]
      .filter(Boolean)
      .map((name) => [name, field] as const),
  ),
);

/** `(2)` is what a repeated header is given. */
export function usualField(column: string): FieldName | undefined {
  return fieldsByName.get(plainName(column.replace(/ \(\d+\)$/, '')));
}
