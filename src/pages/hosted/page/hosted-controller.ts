import {
  CallHandler,
  Controller,
  ExecutionContext,
  Injectable,
  NestInterceptor,
  UseInterceptors,
  UsePipes,
  applyDecorators,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { FastifyReply } from 'fastify';
import { Observable, defer, map } from 'rxjs';
import { DialectPipe } from '../../../api/dialect-controller.js';
import { markRefusal } from '../../../api/dialect.js';
import { RawResponse } from '../../../api/hal/http/hal.interceptor.js';
import { LoginCookie } from '../../../auth/login-cookie.js';
import { Page, sendPage } from './page.js';

/** A response that redirects the browser to a path or a URL. */
export class Redirect {
  constructor(readonly location: string) {}
}

export type HostedResponse = Page | Redirect | RawResponse;

/** Turns off the origin check, for a POST that comes from an app's own site and changes nothing. */
export const FromAnySite = Reflector.createDecorator<boolean>();

@Injectable()
class HostedInterceptor implements NestInterceptor<HostedResponse> {
  constructor(
    private readonly cookie: LoginCookie,
    private readonly reflector: Reflector,
  ) {}

  intercept(
    context: ExecutionContext,
    next: CallHandler<HostedResponse>,
  ): Observable<RawResponse['body']> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const isForm = !['GET', 'HEAD'].includes(reply.request.method);
    return defer(() => {
      if (isForm && !this.reflector.get(FromAnySite, context.getHandler()))
        this.cookie.checkOrigin(reply.request);
      return next.handle();
    }).pipe(map((answer) => send(reply, answer)));
  }
}

/** A controller whose handlers return a page or a redirect, and whose forms work only on our own pages. */
export function HostedController(path: string): ClassDecorator {
  return applyDecorators(
    Controller(path),
    UsePipes(DialectPipe),
    UseInterceptors(HostedInterceptor),
  );
}

function send(
  reply: FastifyReply,
  answer: HostedResponse,
): RawResponse['body'] {
  reply.header('cache-control', 'no-store');
  if (answer instanceof Redirect) {
    reply.status(303).header('location', answer.location);
    return '';
  }
  reply.status(200);
  if (answer instanceof RawResponse) {
    reply.type(answer.type).headers(answer.headers);
    return answer.body;
  }
  if (answer.problem) markRefusal(reply, answer.problem.status, answer.problem);
  return sendPage(reply, answer);
}
