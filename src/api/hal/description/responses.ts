import { STATUS_CODES } from 'node:http';
import type {
  ContentObject,
  HeadersObject,
  ResponseObject,
  ResponsesObject,
} from '@nestjs/swagger';
import { schemaAt } from './components.js';
import type { ErrorStatus } from './error-responses.js';
import { text } from './hal-schemas.js';
import type { Route } from './route.js';

export function responsesOf(route: Route): ResponsesObject {
  const responses: ResponsesObject = { [route.status]: successOf(route) };
  for (const status of errorStatusesOf(route)) {
    responses[status] = { $ref: `#/components/responses/Problem-${status}` };
  }
  return responses;
}

function errorStatusesOf(route: Route): ErrorStatus[] {
  const { who, body, query, path, takesIfMatch, errors = [] } = route;
  const possible: (ErrorStatus | false)[] = [
    Boolean(body ?? query) && 400,
    who !== 'public' && 401,
    who === 'authenticated' && 403,
    path.includes('{') && 404,
    takesIfMatch && 412,
    ...errors,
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
  const { status, response, mediaTypes, csv } = route;
  if (mediaTypes)
    return Object.fromEntries(mediaTypes.map((type) => [type, {}]));
  if (!response || status === 204 || status === 303) return undefined;
  const hal = { 'application/hal+json': { schema: schemaAt(response) } };
  const table = csv && { 'text/csv': { schema: text } };
  return csv === 'default' ? { ...table, ...hal } : { ...hal, ...table };
}
