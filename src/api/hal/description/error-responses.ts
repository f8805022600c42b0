import { schemaAt } from './components.js';

const descriptions = {
  400: 'The request is malformed. `errors` names each wrong field.',
  401: 'The credentials are missing, wrong, expired or revoked.',
  403: 'The caller may not do this.',
  404: "There is no such thing within the caller's reach.",
  409: 'It conflicts with what is stored.',
  412: 'The resource has changed since the version in `If-Match`.',
  429: 'There were too many attempts. `Retry-After` says how long to wait.',
  default: 'Any other failure. `code` says which.',
};

export type ErrorStatus = keyof typeof descriptions;

/** The shared responses in `components`, to which each route's error statuses refer. */
export const problemResponses = Object.fromEntries(
  Object.entries(descriptions).map(([status, description]) => [
    `Problem-${status}`,
    {
      description,
      content: { 'application/problem+json': { schema: schemaAt('Problem') } },
    },
  ]),
);
