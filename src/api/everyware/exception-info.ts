import type { FastifyRequest } from 'fastify';
import { SecondFactorRequired } from '../../flows/login/require-second-factor.js';
import {
  type FieldError,
  Problem,
  type ProblemCode,
} from '../../platform/errors/problem.js';
import { isJsonObject } from '../../platform/input/json.js';
import { permissionFor } from './permission.js';

/** An error document. Each `type` adds members of its own. */
export interface ExceptionInfo {
  type: string;
  httpErrorCode: number;
  message: string;
  kapuaErrorCode: string;
}

/** Problems that need only a code, and sometimes another status. */
const simpleExceptions: Partial<
  Record<ProblemCode, [status: number, code: string]>
> = {
  'malformed-request': [400, 'ILLEGAL_ARGUMENT'],
  unauthenticated: [401, 'UNAUTHENTICATED'],
  'invalid-token': [401, 'UNAUTHENTICATED'],
  'limit-reached': [403, 'MAX_NUMBER_OF_ITEMS_REACHED'],
  'stale-version': [409, 'OPTIMISTIC_LOCKING'],
  'not-empty': [422, 'SERVICE_OPERATION_NOT_SUPPORTED'],
  internal: [500, 'INTERNAL_ERROR'],
};

/** An error repeats the sent value of these fields only. Any other field may hold a secret. */
const ECHOED_FIELDS =
  /^(name|clientId|email|phoneNumber|organizationEmail|status|userId|userType|credential(Type|Status)|expirationDate|optlock|offset|limit|sort(Param|Dir))$/;

export function exception(
  status: number,
  code: string,
  message: string,
): ExceptionInfo {
  return {
    type: 'exceptionInfo',
    httpErrorCode: status,
    message,
    kapuaErrorCode: code,
  };
}

export function exceptionFor(
  problem: Problem,
  request: FastifyRequest,
): ExceptionInfo {
  const { code, status, message } = problem;
  const [fault] = problem.particulars.fields ?? [];
  if (code === 'invalid-input' && fault)
    return illegal(message, fault, request);
  if (code === 'taken' && fault) return duplicate(message, fault, request);
  if (code === 'not-found') return missing(message, fault, request);
  if (code === 'forbidden') {
    return typed(
      'subjectUnauthorized',
      exception(403, 'SUBJECT_UNAUTHORIZED', message),
      {
        permission: permissionFor(request),
      },
    );
  }
  if (problem instanceof SecondFactorRequired) return codeNeeded(problem);
  const own = code.toUpperCase().replaceAll('-', '_');
  return exception(...(simpleExceptions[code] ?? [status, own]), message);
}

function codeNeeded({ pending, message }: SecondFactorRequired): ExceptionInfo {
  const advice =
    pending.factors.length > 0
      ? 'This account has a second factor. Send its code, or a recovery code, as authenticationCode.'
      : message;
  return typed(
    'mfaRequired',
    exception(403, 'REQUIRE_MFA_CREDENTIALS', advice),
    {},
  );
}

function illegal(
  message: string,
  { field, detail }: FieldError,
  request: FastifyRequest,
): ExceptionInfo {
  if (detail === 'is required') {
    return typed(
      'illegalNullArgument',
      exception(400, 'ILLEGAL_NULL_ARGUMENT', message),
      { argumentName: field },
    );
  }
  if (
    ['credentialKey', 'newPassword'].includes(field) &&
    detail.endsWith('characters long')
  ) {
    return exception(400, 'PASSWORD_INVALID_LENGTH', message);
  }
  return typed('illegalArgument', exception(400, 'ILLEGAL_ARGUMENT', message), {
    argumentName: field,
    argumentValue: echoedValueOf(field, request),
  });
}

function duplicate(
  message: string,
  { field }: FieldError,
  request: FastifyRequest,
): ExceptionInfo {
  if (field === 'credentialKey') {
    return exception(
      409,
      'DUPLICATED_PASSWORD_CREDENTIAL',
      'This user has a password. Reset it, or delete it first.',
    );
  }
  const value = echoedValueOf(field, request);
  return field === 'name' || field === 'clientId'
    ? typed('duplicateName', exception(409, 'DUPLICATE_NAME', message), {
        duplicatedName: value,
      })
    : typed('entityUniqueness', exception(409, 'ENTITY_UNIQUENESS', message), {
        entityType: 'user',
        uniquesFieldValues: [{ key: field, value }],
      });
}

/**
 * A not-found error is worded from the request alone, so that it cannot reveal which
 * look-up failed.
 */
function missing(
  message: string,
  fault: FieldError | undefined,
  request: FastifyRequest,
): ExceptionInfo {
  const params = isJsonObject(request.params) ? request.params : {};
  const name =
    fault?.field ?? Object.keys(params).findLast((key) => key.endsWith('Id'));
  if (!name) return exception(404, 'ENTITY_NOT_FOUND', message);
  const entityType = name === 'scopeId' ? 'account' : name.replace(/Id$/, '');
  return typed(
    'entityNotFound',
    exception(404, 'ENTITY_NOT_FOUND', `There is no such ${entityType}.`),
    {
      entityType,
      entityId: params[name] ?? echoedValueOf(name, request),
    },
  );
}

function typed(
  type: string,
  info: ExceptionInfo,
  members: object,
): ExceptionInfo {
  return { ...info, type: `${type}ExceptionInfo`, ...members };
}

function echoedValueOf(
  field: string,
  { body, query }: FastifyRequest,
): string | undefined {
  const sent = body ?? query;
  const value =
    ECHOED_FIELDS.test(field) && isJsonObject(sent) ? sent[field] : null;
  return typeof value === 'string' || typeof value === 'number'
    ? String(value).slice(0, 255).toWellFormed()
    : undefined;
}
