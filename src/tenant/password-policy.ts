import { invalidField } from '../platform/errors/problem.js';
import { Flag, lengthOf, Whole } from '../platform/input/fields.js';

export interface PasswordPolicy {
  minLength: number;
  maxLength: number;
  refuseCommon: boolean;
}

export class PasswordPolicyChange implements Partial<PasswordPolicy> {
  @Whole({ prompt: 'Shortest password', min: 6, max: 128, optional: true })
  minLength?: number;

  @Whole({ prompt: 'Longest password', min: 30, max: 1024, optional: true })
  maxLength?: number;

  @Flag({ prompt: 'Refuse common passwords', optional: true })
  refuseCommon?: boolean;
}

/** Checks a new password, which came in the request's `field`. */
export async function checkPassword(
  { minLength, maxLength, refuseCommon }: PasswordPolicy,
  password: string,
  field: string,
): Promise<void> {
  const length = lengthOf(password.normalize('NFC'));
  if (length < minLength || length > maxLength) {
    const detail = `must be ${minLength} to ${maxLength} characters long`;
    throw invalidField(field, detail);
  }
  if (refuseCommon && (await isCommon(password))) {
    throw invalidField(field, 'is among the most used passwords; pick another');
  }
}

// The list is loaded on first use, since most processes never need it.
async function isCommon(password: string): Promise<boolean> {
  const { dictionary } = await import('@zxcvbn-ts/language-common');
  return dictionary['passwords-common'].includes(password.toLowerCase());
}
