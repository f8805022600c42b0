import type { FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { Problem } from '../../../platform/errors/problem.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { type ErrorSource, JsonApiProblem, NotAcceptable } from './problems.js';

interface ErrorObject {
  status: string;
  code: string;
  title: string;
  detail: string;
  source?: ErrorSource;
}

/** One error object for each invalid field, or else one for the whole problem. */
export function errorObjects(
  problem: Problem,
  request: FastifyRequest,
): ErrorObject[] {
  const { status, message, particulars } = problem;
  const kind = {
    status: String(status),
    code: problem instanceof NotAcceptable ? 'not-acceptable' : problem.code,
    title: STATUS_CODES[status] ?? 'Error',
  };
  if (!particulars.fields) {
    const source =
      problem instanceof JsonApiProblem ? problem.source : undefined;
    return [{ ...kind, detail: message, source }];
  }
  return particulars.fields.map(({ field, detail }) => ({
    ...kind,
    detail: `${field} ${detail}.`,
    source: sourceOf(field, request),
  }));
}

function sourceOf(
  field: string,
  { body, query }: FastifyRequest,
): ErrorSource | undefined {
  if (/^data(\.|$)/.test(field)) {
    // If the parser refused the body, the pointer is built from the field's path alone.
    const steps =
      body === undefined
        ? field.split('.').map(escaped)
        : stepsInto(body, field);
    return { pointer: steps.map((step) => `/${step}`).join('') };
  }
  const isParameter = isJsonObject(query) && Object.hasOwn(query, field);
  return isParameter ? { parameter: field } : undefined;
}

/**
 * Follows a dotted path as far as the document goes, since a pointer must point at
 * something. A name may hold dots itself, and a schema's errors come escaped.
 */
function stepsInto(node: unknown, path: string): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const [step] = Object.entries<unknown>({ ...node })
    .flatMap(([name, child]) => {
      const written = [name, escaped(name)].find((one) =>
        `${path}.`.startsWith(`${one}.`),
      );
      return written === undefined
        ? []
        : { name, child, length: written.length };
    })
    .sort((one, other) => other.length - one.length);
  if (!step) return [];
  const rest = path.slice(step.length + 1);
  return [escaped(step.name), ...(rest ? stepsInto(step.child, rest) : [])];
}

function escaped(name: string): string {
  return name.replaceAll('~', '~0').replaceAll('/', '~1');
}
