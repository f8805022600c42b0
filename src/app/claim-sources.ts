/** The profile fields that a declared claim can name. `address` has a scope of its own. */
export const profileSources = [
  'nickname',
  'name',
  'givenName',
  'middleName',
  'familyName',
  'birthdate',
  'gender',
  'locale',
  'zoneinfo',
  'picture',
  'tags',
] as const;

const ATTRIBUTES = 'attributes.';

export function isProfileSource(
  source: string,
): source is (typeof profileSources)[number] {
  return profileSources.some((field) => field === source);
}

/** The name of the top-level attribute that a claim's source names, if it names one. */
export function attributeOf(source: string): string | null {
  return source.startsWith(ATTRIBUTES) ? source.slice(ATTRIBUTES.length) : null;
}
