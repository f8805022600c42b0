/** A failure that the operator can mend. It is printed as one line, with no stack. */
export class OperatorError extends Error {}

/** The message of anything thrown, on one line. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/\s+/g, ' ').trim();
}

/** The `code` that Node and the database drivers put on their errors. */
export function codeOf(error: unknown): string {
  const hasCode = typeof error === 'object' && error && 'code' in error;
  return hasCode ? String(error.code) : '';
}

/** Says what could not be done, unless the error already speaks to the operator. */
export function failedTo(action: string, error: unknown): OperatorError {
  return error instanceof OperatorError
    ? error
    : new OperatorError(`Cannot ${action}: ${reasonOf(error)}`);
}
