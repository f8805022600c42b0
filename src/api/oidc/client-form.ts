import { unescape } from 'node:querystring';
import type { FastifyRequest } from 'fastify';
import { decodeJwt } from 'jose';
import { queryOf } from '../../platform/http/media-type.js';
import { formIn } from './forms.js';

/** A request from a client's own code. Nothing in it has been checked. */
export interface ClientForm {
  form: URLSearchParams;
  /** The `Authorization` header, if it holds an id and a secret. */
  authorization?: string;
  clientId: string;
  secret: string;
}

/**
 * The provider finds a public client's id only in the form. Libraries also send it as HTTP
 * Basic with no secret, or in the URL, and some add the last access token as a header.
 */
export function clientFormIn(request: FastifyRequest): ClientForm {
  const form = formIn(request);
  const { authorization = '' } = request.headers;
  const [, basic = ''] = /^basic +(\S+)$/i.exec(authorization) ?? [];
  const [id = '', ...rest] = Buffer.from(basic, 'base64').toString().split(':');
  const [clientId, secret] = [unescape(id), unescape(rest.join(':'))];
  if (secret) return { form, authorization, clientId, secret };
  const named = [
    clientId,
    form.get('client_id'),
    queryOf(request).get('client_id'),
  ].find(Boolean);
  // If the form names another client, the provider refuses the repeated parameter.
  if (named && !form.getAll('client_id').includes(named)) {
    form.delete('client_id', '');
    form.append('client_id', named);
  }
  return {
    form,
    clientId: named ?? subjectOf(form.get('client_assertion')),
    secret: form.get('client_secret') ?? '',
  };
}

function subjectOf(assertion: string | null): string {
  try {
    const { sub } = decodeJwt(assertion ?? '');
    return typeof sub === 'string' ? sub : '';
  } catch {
    return '';
  }
}
