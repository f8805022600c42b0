import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { presentHome } from '../api/hal/home/home.presenter.js';
import { HtmlView } from '../api/hal/http/html-view.js';
import { queryOf } from '../platform/http/media-type.js';
import type {
  HalDocument,
  ProblemDocument,
} from '../api/hal/hypermedia/document.js';
import { render } from '../api/hal/hypermedia/render.js';
import { callerOf } from '../auth/current-caller.js';
import { isFromOwnPage } from '../auth/login-cookie.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { allowQrCode } from './factor-secrets.js';
import { FactorSteps } from './factor-steps.js';
import { reloadRefusedForm, submissionIn } from './refused-form.js';
import type { FormPage } from './form.js';
import { HostedFailures } from './hosted/page/hosted-failures.js';
import type { Html } from './html.js';
import { routeAfterChange, loginRoute, isShownDirectly } from './redirects.js';
import type { Frame } from './layout.js';
import { confirmation, copySecretNotice } from './messages.js';
import { problemPage } from './problem-page.js';
import { resourcePage } from './resource-page.js';

/** The API browser, which turns every response of the HAL API into a page or a redirect. */
@Injectable()
export class BrowserView extends HtmlView {
  constructor(
    private readonly publicUrl: PublicUrl,
    private readonly steps: FactorSteps,
    private readonly hosted: HostedFailures,
  ) {
    super();
  }

  success(
    request: FastifyRequest,
    reply: FastifyReply,
    document: HalDocument | null,
  ): string {
    if (!document || !isShownDirectly(request, reply, document)) {
      return this.redirect(
        reply,
        routeAfterChange(request, reply, this.publicUrl),
      );
    }
    const formPage = this.formPageOf(document, reply.getHeader('etag'));
    allowQrCode(reply, document);
    const isFormResponse = request.method !== 'GET';
    // A query, such as an access check, stays in its form so that it can be changed and sent again.
    const submission = isFormResponse ? submissionIn(request) : undefined;
    const page = resourcePage(this.frame(request), document, {
      ...formPage,
      isFormResponse,
      submission: submission?.formName === 'default' ? submission : undefined,
      message: isFormResponse
        ? copySecretNotice(document)
        : confirmation(queryOf(request).get('_done')),
    });
    return send(reply, page);
  }

  async failure(
    request: FastifyRequest,
    reply: FastifyReply,
    problem: ProblemDocument,
  ): Promise<string> {
    const branded = await this.hosted.page(reply, problem);
    if (branded) return branded;
    if (problem.code === 'unauthenticated') {
      return this.redirect(reply, loginRoute(request));
    }
    const step = await this.stepPage(request, reply, problem);
    if (step) return send(reply, step);
    const frame = this.frame(request);
    const refused = await reloadRefusedForm(request, problem, this.publicUrl);
    if (refused) {
      const { document, etag, submission } = refused;
      const formPage = { ...this.formPageOf(document, etag), submission };
      return send(reply, resourcePage(frame, document, formPage));
    }
    return send(reply, problemPage(frame, problem));
  }

  private async stepPage(
    request: FastifyRequest,
    reply: FastifyReply,
    problem: ProblemDocument,
  ): Promise<Html | null> {
    const { publicUrl } = this;
    // Another site must not get a browser to finish a login of its choosing.
    if (!isFromOwnPage(request, publicUrl)) return null;
    const step = await this.steps.after(request, problem);
    if (!step) return null;
    const document = render(step, { caller: callerOf(request), publicUrl });
    allowQrCode(reply, document);
    const { name } = submissionIn(request).typed;
    return resourcePage(this.frame(request), document, {
      ...this.formPageOf(document, undefined),
      isFormResponse: true,
      submission: problem.challenge
        ? undefined
        : { formName: 'default', typed: { name }, problem },
    });
  }

  private redirect(reply: FastifyReply, route: string): string {
    reply.status(303).header('location', this.publicUrl.path(route));
    return '';
  }

  private formPageOf({ _links }: HalDocument, etag: unknown): FormPage {
    const { self, collection, up, user } = _links;
    const [parentRoute] = [collection ?? up ?? user ?? []].flat();
    return {
      self: self.href,
      route: this.publicUrl.routeOf(self.href) ?? '/',
      parentRoute: this.publicUrl.routeOf(parentRoute?.href ?? '') ?? '/',
      version: typeof etag === 'string' ? etag.replaceAll('"', '') : undefined,
    };
  }

  private frame(request: FastifyRequest): Frame {
    const { publicUrl } = this;
    const caller = callerOf(request);
    const { credential } = caller;
    const who = request.routeOptions.config.admission?.who;
    // On a login route, a caller who gave the right password but was then refused is not logged in.
    const knowsCaller =
      who === 'anyone' || (who !== 'login' && request.caller !== undefined);
    return {
      publicUrl,
      home: knowsCaller
        ? render(presentHome(caller), { caller, publicUrl })
        : undefined,
      sessionId: credential.kind === 'session' ? credential.id : undefined,
    };
  }
}

function send(reply: FastifyReply, page: Html): string {
  reply.type('text/html; charset=utf-8');
  return page.markup;
}
