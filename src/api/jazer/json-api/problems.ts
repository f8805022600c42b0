import { Problem, type ProblemCode } from '../../../platform/errors/problem.js';

/** The part of a request that an error is about. */
export type ErrorSource =
  { pointer: string } | { parameter: string } | { header: string };

/** A problem that names the part of the request that caused it. */
export class JsonApiProblem extends Problem {
  constructor(
    code: ProblemCode,
    detail: string,
    readonly source: ErrorSource,
  ) {
    super(code, detail);
  }
}

/** No other API refuses an `Accept` header, so the core has no code for it. */
export class NotAcceptable extends JsonApiProblem {
  override readonly status = 406;

  constructor(detail: string) {
    super('unsupported-media-type', detail, { header: 'Accept' });
  }
}

/** `detail` continues a sentence that starts with the parameter's name. */
export function badParameter(
  parameter: string,
  detail: string,
): JsonApiProblem {
  return new JsonApiProblem('invalid-input', `${parameter} ${detail}.`, {
    parameter,
  });
}
