import { Problem, type ProblemCode } from '../../../platform/errors/problem.js';

/** The part of a request that an error is about. */
export type ErrorSource =
  { pointer: string } | { parameter: string } | { header: string };

/** A problem that already knows its source. */
export class Fault extends Problem {
  constructor(
    code: ProblemCode,
    detail: string,
    readonly source: ErrorSource,
  ) {
    super(code, detail);
  }
}

/** No other API refuses an `Accept` header, so the core has no code for it. */
export class NotAcceptable extends Fault {
  override readonly status = 406;

  constructor(detail: string) {
    super('unsupported-media-type', detail, { header: 'Accept' });
  }
}

/** `detail` reads on from the parameter's name. */
export function badParameter(parameter: string, detail: string): Fault {
  return new Fault('invalid-input', `${parameter} ${detail}.`, { parameter });
}
