/** What some input was read as: a value, or the reason why it has none. */
export interface Reading {
  value?: unknown;
  /** The value in words, where the input could be understood in more than one way. */
  meaning?: string;
  /** Follows the word "This", as the server's errors do. */
  fault?: string;
}

/**
 * Input that is not sent as it stands. Its field goes on showing the text, and its form sends
 * the reading's value or reports the fault.
 */
export class Typed {
  constructor(
    readonly reading: Reading,
    readonly text = '',
  ) {}
}

/** Reads a field's text. A blank field has the value null. */
export function typed(text: string, read: (text: string) => Reading): Typed {
  return new Typed(text.trim() ? read(text.trim()) : { value: null }, text);
}

/** The value of a field, or undefined if its input cannot be read. */
export function valueIn(held: unknown): unknown {
  return held instanceof Typed ? held.reading.value : held;
}

export function faultIn(held: unknown): string | undefined {
  return held instanceof Typed ? held.reading.fault : undefined;
}

/** The text that a field shows: what was typed, or else its plain value. */
export function textIn(held: unknown): string {
  if (held instanceof Typed) return held.text;
  return typeof held === 'string' || typeof held === 'number'
    ? String(held)
    : '';
}
