import { invalidField } from '../errors/problem.js';

/** For a field that may be sent back as it was read, but not changed. */
export function checkUnchanged<Value>(
  field: string,
  sent: Value | undefined,
  present: Value,
  detail = 'cannot be changed',
): void {
  if (sent !== undefined && sent !== present) throw invalidField(field, detail);
}
