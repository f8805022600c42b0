import {
  type ArgumentMetadata,
  Injectable,
  type PipeTransform,
} from '@nestjs/common';
import { fieldsOf } from '../input/field.js';
import { checkStorable, isJsonObject } from '../input/json.js';
import { parseInput } from '../input/parse-input.js';
import { isForm } from './parse-body.js';

/** Turns `@Body()` and `@Query()` into the input class that they are typed as. */
@Injectable()
export class InputPipe implements PipeTransform {
  transform(sent: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if (!metatype || fieldsOf(metatype).size === 0) return sent;
    if (type === 'body') return parseInput(metatype, sent, isForm(sent));
    checkStorable(sent);
    return parseInput(metatype, withoutDirections(sent), true);
  }
}

/** Parameters such as `_method` and `embed` direct the server, not the route. */
function withoutDirections(query: unknown): object {
  const entries = isJsonObject(query) ? Object.entries(query) : [];
  return Object.fromEntries(
    entries.filter(([name]) => !name.startsWith('_') && name !== 'embed'),
  );
}
