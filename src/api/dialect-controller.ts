import {
  applyDecorators,
  type ArgumentMetadata,
  type CallHandler,
  Controller,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  type PipeTransform,
  UseInterceptors,
  UsePipes,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Observable } from 'rxjs';
import { isForm } from '../platform/http/parse-body.js';
import type { InputClass } from '../platform/input/field.js';
import { fieldsOf } from '../platform/input/field.js';
import { checkStorable, isJsonObject } from '../platform/input/json.js';
import { parseInput } from '../platform/input/parse-input.js';

/** Turns `@Body()` and `@Query()` into the input class that they are typed as. */
@Injectable()
export class DialectPipe implements PipeTransform {
  transform(sent: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if (type === 'query' || type === 'param') checkStorable(sent);
    const fields = fieldsOf(metatype);
    if (!metatype || fields.size === 0) return sent;
    if (type === 'body') return parseInput(metatype, sent, isForm(sent));
    // These APIs' clients add parameters that mean nothing here.
    const known = Object.entries(isJsonObject(sent) ? sent : {}).filter(
      ([name]) => fields.has(name),
    );
    return parseInput(metatype, Object.fromEntries(known), true);
  }
}

/**
 * Checks a parameter against the given input class. It is needed where the parameter's
 * declared type is generic, and so names no class at run time.
 */
export function checkedAs(metatype: InputClass): PipeTransform {
  const pipe = new DialectPipe();
  return {
    transform: (sent, metadata) =>
      pipe.transform(sent, { ...metadata, metatype }),
  };
}

@Injectable()
class NoStore implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    context
      .switchToHttp()
      .getResponse<FastifyReply>()
      .header('cache-control', 'no-store');
    return next.handle();
  }
}

/** A controller of a dialect. Its inputs are checked, and its responses are never cached. */
export function DialectController(paths: string | string[]): ClassDecorator {
  return applyDecorators(
    Controller(paths),
    UsePipes(DialectPipe),
    UseInterceptors(NoStore),
  );
}
