import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { presentHome } from '../api/hal/home/home.presenter.js';
import { HtmlView } from '../api/hal/http/html-view.js';
import { queryOf } from '../api/hal/http/media-type.js';
import type {
  HalDocument,
  ProblemDocument,
} from '../api/hal/hypermedia/document.js';
import { render } from '../api/hal/hypermedia/render.js';
import { searching } from '../api/hal/paths.js';
import { ownRoute } from '../api/hal/session/login-door.js';
import { callerOf } from '../auth/current-caller.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { isForm } from '../platform/http/parse-body.js';
import { alert, type Refusal } from './form.js';
import { type Html, html } from './html.js';
import { cardPage, type Frame } from './layout.js';
import { resourcePage } from './resource-page.js';

/** The API browser: every answer of the HAL API, as a page or a redirect. */
@Injectable()
export class BrowserView extends HtmlView {
  constructor(private readonly publicUrl: PublicUrl) {
    super();
  }

  success(
    request: FastifyRequest,
    reply: FastifyReply,
    document: HalDocument | null,
  ): string {
    if (document) {
      return send(reply, this.page(request, document, reply.getHeader('etag')));
    }
    const query = queryOf(request);
    const next = ownRoute(query.get('_next') ?? query.get('_from')) ?? '/';
    const location = reply.getHeader('location') ?? this.publicUrl.path(next);
    reply.status(303).header('location', location);
    return '';
  }

  async failure(
    request: FastifyRequest,
    reply: FastifyReply,
    problem: ProblemDocument,
  ): Promise<string> {
    if (problem.code === 'unauthenticated') {
      const from =
        request.method === 'GET' ? request.url : queryOf(request).get('_from');
      const login = searching('/login', { next: ownRoute(from) });
      reply.status(303).header('location', this.publicUrl.path(login));
      return '';
    }
    const page =
      (await this.formAgain(request, problem)) ??
      cardPage(this.frame(request), problem.title, [
        alert(problem.detail),
        html`<p class="aside">
          <a href="${this.publicUrl.path('/')}">Go to the start</a>
        </p>`,
      ]);
    return send(reply, page);
  }

  /** The page that a refused form stood on, with the error and what was typed. */
  private async formAgain(
    request: FastifyRequest,
    problem: ProblemDocument,
  ): Promise<Html | null> {
    const query = queryOf(request);
    const route = ownRoute(query.get('_from'));
    // A form from another site must not get its text shown in ours.
    if (!route || request.method === 'GET' || problem.code === 'foreign-form')
      return null;
    const answer = await request.server.inject({
      url: this.publicUrl.path(route),
      headers: {
        accept: 'application/hal+json',
        prefer: 'transclude=item',
        cookie: request.headers.cookie ?? '',
      },
    });
    if (answer.headers['content-type'] !== 'application/hal+json') return null;
    // After a conflict the form shows the other edit, which must not be undone blindly.
    const { body } = request;
    return this.page(request, answer.json(), answer.headers.etag, {
      formName: query.get('_form') ?? '',
      typed: isForm(body) && problem.code !== 'stale-version' ? body : {},
      problem,
    });
  }

  private page(
    request: FastifyRequest,
    document: HalDocument,
    etag: unknown,
    refusal?: Refusal,
  ): Html {
    const { self, collection, up } = document._links;
    const [above] = [collection ?? up ?? []].flat();
    return resourcePage(this.frame(request), document, {
      route: this.publicUrl.routeOf(self.href) ?? '/',
      above: this.publicUrl.routeOf(above?.href ?? '') ?? '/',
      version: typeof etag === 'string' ? etag.replaceAll('"', '') : undefined,
      refusal,
    });
  }

  private frame(request: FastifyRequest): Frame {
    const { publicUrl } = this;
    const caller = callerOf(request);
    return {
      publicUrl,
      home: render(presentHome(caller), { caller, publicUrl }),
    };
  }
}

function send(reply: FastifyReply, page: Html): string {
  reply.type('text/html; charset=utf-8');
  return page.markup;
}
