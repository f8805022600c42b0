import { Problem } from '../../../platform/errors/problem.js';
import type { AllOptions } from './import-options.js';
import { isSecretValue } from './secrets.js';

/** Refuses a file as a whole. Throw it only before anything has been imported. */
export function unreadable(detail: string): Problem {
  return new Problem('unreadable-file', detail);
}

/** A row that is not imported. It carries no stack, since a file may have a million. */
export class RowRefusal extends Error {
  constructor(
    reason: string,
    readonly outcome: 'failed' | 'skipped' = 'failed',
  ) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(reason);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** An option as both the command and the API spell it. */
export function option(name: keyof AllOptions, value?: string): string {
  return `${flagFor(name)}${value ? ` ${value}` : ''} (in the API, ${name})`;
}

export function flagFor(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A value from the file, short enough for a message. In a row whose cells have slipped, it may be a hash. */
export function quoted(value: unknown): string {
  if (typeof value === 'object' && value !== null)
    return Array.isArray(value) ? 'a list' : 'an object';
  const text = String(value);
  if (isSecretValue(text.trim())) return 'what looks like a secret';
  return JSON.stringify(
    (text.length > 60 ? `${text.slice(0, 60)}…` : text).toWellFormed(),
  );
}
