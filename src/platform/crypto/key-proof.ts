// The installation's row holds a known text, sealed, which shows whether a key is the right one.
import { INSTALLATION_ID as ID } from '../database/installation.entity.js';
import { OperatorError } from '../errors/operator-error.js';
import type { Sealer } from './sealer.js';

export interface Proofs {
  present: string;
  /** The new key's proof, set from the start of a rotation to its end. */
  next?: string;
}

export function proofOf(sealer: Sealer): string {
  return sealer.seal(ID, ID);
}

export function fits(sealer: Sealer, proof: string): boolean {
  return sealer.tryOpen(proof, ID) !== undefined;
}

export function readProofs(stored: string): Proofs {
  const [present = '', next] = stored.split(' ');
  return { present, next };
}

export function writeProofs({ present, next }: Proofs): string {
  return next ? `${present} ${next}` : present;
}

export function checkNotRotating(stored: string): void {
  if (readProofs(stored).next) refuseRotating();
}

export function refuseRotating(): never {
  throw new OperatorError(
    'A rotation of the master key has not finished. Let "hallpass rotate-master-key" finish, or run it again with the same settings.',
  );
}
