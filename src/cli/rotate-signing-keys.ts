import { RotateSigningKeys } from '../flows/operations/rotate-signing-keys.js';
import { OperatorError } from '../platform/errors/operator-error.js';
import { SECOND, iso } from '../platform/time.js';
import { withCore } from './with-core.js';

/** Twice as long as clients may cache the key set. */
const DEFAULT_DELAY_SECONDS = '600';

export interface RotationOptions {
  after?: string;
  dropOld?: boolean;
}

export async function rotateSigningKeys({
  dropOld = false,
  after = dropOld ? '0' : DEFAULT_DELAY_SECONDS,
}: RotationOptions): Promise<void> {
  if (!/^\d{1,7}$/.test(after))
    throw new OperatorError(
      '--after must be a whole number of seconds, below ten million.',
    );
  const signsFrom = Date.now() + Number(after) * SECOND;
  const ids = await withCore((core) =>
    core.get(RotateSigningKeys).rotate({ signsFrom, dropsOld: dropOld }),
  );
  const old = dropOld
    ? 'The old keys are gone.'
    : 'The old keys stay until what they have signed has expired.';
  process.stdout.write(
    `The keys ${ids.join(' and ')} are published, and sign from ${iso(signsFrom)}.\n${old}\n`,
  );
}
