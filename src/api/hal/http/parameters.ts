import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Expected } from '../../../platform/database/versioned.js';
import { Flag } from '../../../platform/input/fields.js';
import { queryOf, wantsHtml } from '../../../platform/http/media-type.js';

const requestOf = (context: ExecutionContext): FastifyRequest =>
  context.switchToHttp().getRequest();

/** The versions in `If-Match`. A browser's form sends its own as `?_version=`. */
export const IfMatch = createParamDecorator(
  (_data: unknown, context: ExecutionContext): Expected => {
    const request = requestOf(context);
    const tags =
      request.headers['if-match'] ?? queryOf(request).get('_version');
    if (tags === null || tags.trim() === '*') return undefined;
    // A proxy that compresses marks our tags as weak, so W/ is let through.
    return tags.split(',').map((tag) => Number(tag.replace(/W\/|"/g, '')));
  },
);

export const InBrowser = createParamDecorator(
  (_data: unknown, context: ExecutionContext): boolean =>
    wantsHtml(requestOf(context)),
);

export class DeleteOptions {
  @Flag({ prompt: 'Delete all that it holds', optional: true })
  recursive?: boolean;
}
