import type { FastifyRequest } from 'fastify';
import { Problem } from '../../../platform/errors/problem.js';
import { NotAcceptable } from './problems.js';

export const JSON_API = 'application/vnd.api+json';

export const WRONG_CONTENT_TYPE = `Send the body as ${JSON_API}, with no parameter but profile.`;

interface MediaType {
  name: string;
  parameters: string[];
}

export function checkMediaTypes({ headers, body }: FastifyRequest): void {
  const [sent] = mediaTypesIn(headers['content-type']);
  if (sent?.name === JSON_API ? !isSupported(sent) : body !== undefined) {
    throw new Problem('unsupported-media-type', WRONG_CONTENT_TYPE);
  }

  const asked = mediaTypesIn(headers.accept).filter(
    ({ name }) => name === JSON_API,
  );
  if (asked.length > 0 && !asked.map(withoutWeight).some(isSupported)) {
    throw new NotAcceptable(
      `Accept ${JSON_API} with no parameter but profile.`,
    );
  }
}

/** JSON:API lets a server ignore a profile but not an extension, and Hallpass supports none. */
function isSupported({ parameters }: MediaType): boolean {
  return parameters.every((name) => name === 'profile');
}

function withoutWeight({ name, parameters }: MediaType): MediaType {
  return { name, parameters: parameters.filter((one) => one !== 'q') };
}

function mediaTypesIn(header = ''): MediaType[] {
  // Only names matter here, and a quoted value may hold commas and semicolons.
  const unquoted = header.toLowerCase().replace(/"(?:[^"\\]|\\.?)*("|$)/g, '');
  return unquoted.split(',').map((text) => {
    const [name = '', ...parameters] = text
      .split(';')
      .map((part) => part.replace(/=.*/, '').trim());
    return { name, parameters: parameters.filter(Boolean) };
  });
}
