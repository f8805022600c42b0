import type { FastifyReply, FastifyRequest } from 'fastify';
import type { HalDocument, ProblemDocument } from '../hypermedia/document.js';

/** Renders the HTML that a browser gets in place of JSON. `pages/` implements it. */
export abstract class HtmlView {
  /** Sets the reply's status and headers, and returns its body. */
  abstract success(
    request: FastifyRequest,
    reply: FastifyReply,
    document: HalDocument | null,
  ): string;

  abstract failure(
    request: FastifyRequest,
    reply: FastifyReply,
    problem: ProblemDocument,
  ): Promise<string>;
}
