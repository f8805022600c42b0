import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { MetadataScanner } from '@nestjs/core';
import { FASTIFY_ROUTE_CONFIG_METADATA } from '@nestjs/platform-fastify/constants.js';
import type { FastifyContextConfig } from 'fastify';
import type { Admission } from '../../../auth/admission.js';
import {
  type InputClass,
  isInputClass,
} from '../../../platform/input/field.js';
import { IfMatch } from '../http/parameters.js';
import { type OperationMetadata, operationMetadataOf } from './operation.js';

/** What the decorators of a controller's method say, beyond its path and status. */
export interface Handler {
  operationId: string;
  operation: OperationMetadata;
  who: Admission['who'];
  body?: InputClass;
  query?: InputClass;
  takesIfMatch: boolean;
}

interface Argument {
  index: number;
  factory?: unknown;
}

// Nest records a custom parameter decorator by its factory function, and does not export
// that function. This class uses `@IfMatch()` once, so that the factory can be read back.
class Probe {
  method(@IfMatch() expected: unknown): unknown {
    return expected;
  }
}
const [ifMatch] = Object.values(argumentsOf(new Probe(), 'method'));

/**
 * `AppKeyController.rotate` becomes `appKeyRotate`. Generated clients use these ids, so
 * renaming a controller or a handler changes the API.
 */
export function operationIdOf(controller: string, method: string): string {
  const noun = controller
    .replace(/Controller$/, '')
    .replace(/^./, (first) => first.toLowerCase());
  return noun + method.replace(/^./, (first) => first.toUpperCase());
}

export function handlersOf(controller: object): Handler[] {
  return new MetadataScanner()
    .getAllMethodNames(Reflect.getPrototypeOf(controller))
    .flatMap((name) => {
      const { admission } = configOf(controller, name);
      if (!admission) return [];
      return {
        operationId: operationIdOf(controller.constructor.name, name),
        operation: requireOperation(controller, name),
        who: admission.who,
        body: inputOf(controller, name, RouteParamtypes.BODY),
        query: inputOf(controller, name, RouteParamtypes.QUERY),
        takesIfMatch: Object.values(argumentsOf(controller, name)).some(
          ({ factory }) => factory === ifMatch?.factory,
        ),
      };
    });
}

function requireOperation(controller: object, name: string): OperationMetadata {
  const operation = operationMetadataOf(
    Reflect.get(controller, name) as object,
  );
  if (operation) return operation;
  throw new Error(
    `${controller.constructor.name}.${name} has no summary. Add @Operation() to it.`,
  );
}

function configOf(controller: object, name: string): FastifyContextConfig {
  const method = Reflect.get(controller, name) as object;
  return (Reflect.getMetadata(FASTIFY_ROUTE_CONFIG_METADATA, method) ??
    {}) as FastifyContextConfig;
}

/** A handler's decorated arguments, by keys such as `3:1`: the kind of argument, then its index. */
function argumentsOf(
  { constructor }: object,
  name: string,
): Record<string, Argument> {
  return (Reflect.getMetadata(ROUTE_ARGS_METADATA, constructor, name) ??
    {}) as Record<string, Argument>;
}

/** The class that `InputPipe` checks an argument against. */
function inputOf(
  controller: object,
  name: string,
  kind: RouteParamtypes,
): InputClass | undefined {
  const types: unknown = Reflect.getMetadata(
    'design:paramtypes',
    controller,
    name,
  );
  const taken = argumentsOf(controller, name);
  return Array.isArray(types)
    ? types.filter((_, index) => `${kind}:${index}` in taken).find(isInputClass)
    : undefined;
}
