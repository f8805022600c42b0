import { STATUS_CODES } from 'node:http';
import type {
  ContentObject,
  HeadersObject,
  ResponseObject,
  ResponsesObject,
} from '@nestjs/swagger';
import { schemaAt } from './components.js';
import { text } from './hal-schemas.js';
import type { Route } from './route.js';

const refusals = {
  400: 'The request is malformed. `errors` names each wrong field.',
  401: 'The credentials are missing, wrong, expired or revoked.',
  403: 'The caller may not do this.',
  404: "There is no such thing within the caller's reach.",
  409: 'It conflicts with what is stored.',
  412: 'The resource has changed since the version in `If-Match`.',
  429: 'There were too many attempts. `Retry-After` says how long to wait.',
  default: 'Any other failure. `code` says which.',
};

export type RefusalStatus = keyof typeof refusals;

/** For `components`, where each route's responses point. */
export const problemResponses = Object.fromEntries(
  Object.entries(refusals).map(([status, description]) => [
    `Problem-${status}`,
    {
      description,
      content: { 'application/problem+json': { schema: schemaAt('Problem') } },
    },
  ]),
);

export function responsesOf(route: Route): ResponsesObject {
  const responses: ResponsesObject = { [route.status]: successOf(route) };
  for (const status of refusalsOf(route)) {
    responses[status] = { $ref: `#/components/responses/Problem-${status}` };
  }
  return responses;
}

function refusalsOf(route: Route): RefusalStatus[] {
  const { who, body, query, path, takesIfMatch, refusals = [] } = route;
  const possible: (RefusalStatus | false)[] = [
    Boolean(body ?? query) && 400,
    who !== 'public' && 401,
    who === 'authenticated' && 403,
    path.includes('{') && 404,
    takesIfMatch && 412,
    ...refusals,
    'default',
  ];
  return possible.filter((status) => status !== false);
}

function successOf(route: Route): ResponseObject {
  return {
    description: STATUS_CODES[route.status] ?? 'Success',
    headers: headersOf(route),
    content: contentOf(route),
  };
}

function headersOf({ status, hasVersion }: Route): HeadersObject | undefined {
  if (status === 201 || status === 303) {
    return { Location: { description: "The resource's path", schema: text } };
  }
  return hasVersion
    ? { ETag: { description: 'The version, for `If-Match`', schema: text } }
    : undefined;
}

function contentOf(route: Route): ContentObject | undefined {
  const { status, answer, types, csv } = route;
  if (types) return Object.fromEntries(types.map((type) => [type, {}]));
  if (!answer || status === 204 || status === 303) return undefined;
  const hal = { 'application/hal+json': { schema: schemaAt(answer) } };
  const table = csv && { 'text/csv': { schema: text } };
  return csv === 'default' ? { ...table, ...hal } : { ...hal, ...table };
}
