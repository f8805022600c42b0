import type { FastifyReply } from 'fastify';
import { MailedLink } from '../../../flows/mail/mailed-tokens.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { RawResponse } from '../http/hal.interceptor.js';
import { LinkQuery } from '../http/link-query.js';

@LinkQuery()
export class TokenLink extends MailedLink {}

/**
 * Shows an app's hosted page at the URL of a mailed link, so that one link serves both
 * browsers and programs. `pages/` implements it. The result is null if the request is not
 * a browser's, or if the link is for staff.
 */
export abstract class MailedLinkView {
  abstract reset(
    reply: FastifyReply,
    token: string,
  ): Promise<RawResponse | null>;

  abstract verification(
    reply: FastifyReply,
    token: string,
  ): Promise<RawResponse | null>;

  abstract activation(
    reply: FastifyReply,
    userId: Id,
  ): Promise<RawResponse | null>;
}
