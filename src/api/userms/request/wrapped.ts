import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { invalidField } from '../../../platform/errors/problem.js';
import { isForm } from '../../../platform/http/parse-body.js';
import {
  type Field,
  fieldsOf,
  type InputClass,
} from '../../../platform/input/field.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { nestForm } from './bracketed-form.js';

/**
 * The input in a body such as `{"user": {…}}`. Type the parameter `Readonly<Input>`:
 * one that is typed as the class itself is parsed again, as if it were a query.
 */
export function Wrapped(wrapper: string, type: InputClass): ParameterDecorator {
  return createParamDecorator((_data: unknown, context: ExecutionContext) =>
    unwrap(
      wrapper,
      type,
      context.switchToHttp().getRequest<FastifyRequest>().body,
    ),
  )();
}

/**
 * As in Rails, the wrapper may be left out, and fields that cannot be written are
 * ignored. So a client can send a document back as it was read.
 */
function unwrap<Input extends object>(
  wrapper: string,
  type: InputClass<Input>,
  body: unknown,
): Input {
  const sent = isForm(body) ? nestForm(body) : body;
  const isWrapped = isJsonObject(sent) && wrapper in sent;
  const members = isWrapped ? sent[wrapper] : sent;
  if (!isJsonObject(members)) throw invalidField(wrapper, 'must be an object');
  const known = [...fieldsOf(type)]
    .filter(([name]) => name in members)
    .map(([name, field]): [string, unknown] => [
      name,
      blankAsNull(field, members[name]),
    ]);
  if (!isWrapped && known.length === 0)
    throw invalidField(wrapper, 'is required');
  return parseInput(type, Object.fromEntries(known));
}

/**
 * A form cannot send null, so a blank value stands for it. Secrets are exempt, because
 * blank and null mean different things for them.
 */
function blankAsNull({ nullable, control }: Field, value: unknown): unknown {
  return value === '' && nullable && control !== 'password' ? null : value;
}
