import { SetMetadata } from '@nestjs/common';
import type { InputClass, JsonSchema } from '../../../platform/input/field.js';
import type { SchemaName } from './components.js';
import type { ErrorStatus } from './error-responses.js';

/** What the OpenAPI document cannot learn from a handler's other decorators and parameters. */
export interface OperationOptions {
  description?: string;
  /** For a body that the controller checks itself: a schema, or one of several inputs. */
  body?: JsonSchema | InputClass[];
  takesFile?: boolean;
  /** An example body, for when the required fields alone do not make a valid one. */
  example?: object;
  /** The success status, if `@HttpCode` does not set it. */
  status?: number;
  /** The schema of the HAL document; null if there is no body. */
  response?: SchemaName | null;
  /** The media types of a response that is not HAL. */
  mediaTypes?: string[];
  /** For a list that is also a table: whether CSV is the default. */
  csv?: 'default' | 'on request';
  /** Error statuses beyond those that follow from the route's guard, path and inputs. */
  errors?: ErrorStatus[];
  /** Moves the route within its tag, where routes otherwise come in the order of their handlers. */
  position?: 'first' | 'last';
}

export interface OperationMetadata extends OperationOptions {
  tag: string;
  summary: string;
}

/** The `description` of a PUT that changes only the fields that it is sent. */
export const PARTIAL_UPDATE = 'A field that is left out keeps its value.';

const OPERATION = Symbol('operation');

/**
 * Describes a route in the OpenAPI document, under the heading `tag`. The server does not
 * start if a handler of the HAL API lacks it.
 */
export function Operation(
  tag: string,
  summary: string,
  options: OperationOptions = {},
): MethodDecorator {
  const metadata: OperationMetadata = { tag, summary, ...options };
  return SetMetadata(OPERATION, metadata);
}

export function operationMetadataOf(
  handler: object,
): OperationMetadata | undefined {
  return Reflect.getMetadata(OPERATION, handler) as
    OperationMetadata | undefined;
}
