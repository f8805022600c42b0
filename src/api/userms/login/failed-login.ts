import { Problem, type ProblemCode } from '../../../platform/errors/problem.js';
import type { Refusal } from '../../dialect.js';

/**
 * The problems that count as a failed login. A lock-out is not one, because its response
 * says how long to wait.
 */
const failures: ProblemCode[] = [
  'invalid-credentials',
  'not-activated',
  'user-inactive',
];

/**
 * A failed login with its response. The client's sign-in and the user's authentication
 * each give one fixed response, whatever the cause.
 */
export class FailedLogin extends Problem {
  constructor(readonly refusal: Refusal) {
    super('invalid-credentials', 'The login failed.');
  }
}

export async function failingWith<Result>(
  refusal: Refusal,
  logIn: () => Promise<Result>,
): Promise<Result> {
  try {
    return await logIn();
  } catch (error) {
    const hasFailed = error instanceof Problem && failures.includes(error.code);
    throw hasFailed ? new FailedLogin(refusal) : error;
  }
}
