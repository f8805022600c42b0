import { flagFor } from '../flows/transfer/import/refusals.js';
import { Problem } from '../platform/errors/problem.js';
import { OperatorError } from '../platform/errors/operator-error.js';
import type { InputClass } from '../platform/input/field.js';
import { parseInput } from '../platform/input/parse-input.js';

/** A command's flags as an input class. A fault names the flag, and not the field. */
export function checkedFlags<Input extends object>(
  input: InputClass<Input>,
  flags: object,
): Input {
  try {
    return parseInput(input, flags, true);
  } catch (error) {
    const [fault] =
      (error instanceof Problem && error.particulars.fields) || [];
    if (!fault) throw error;
    throw new OperatorError(`${flagFor(fault.field)} ${fault.detail}.`);
  }
}
