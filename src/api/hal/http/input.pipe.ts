import {
  type ArgumentMetadata,
  Injectable,
  type PipeTransform,
} from '@nestjs/common';
import { isForm } from '../../../platform/http/parse-body.js';
import { fieldsOf } from '../../../platform/input/field.js';
import { checkStorable, isJsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { HAL_MEMBERS } from '../hypermedia/document.js';
import { withoutAddedParameters } from './link-query.js';

/** Turns `@Body()` and `@Query()` into the input class that they are typed as. */
@Injectable()
export class InputPipe implements PipeTransform {
  transform(sent: unknown, { type, metatype }: ArgumentMetadata): unknown {
    const fields = fieldsOf(metatype);
    if (!metatype || fields.size === 0) return sent;
    if (type === 'body') {
      const unused = HAL_MEMBERS.filter((name) => !fields.has(name));
      const body = without(sent, (name) => unused.includes(name));
      return parseInput(metatype, body, isForm(sent));
    }
    const query = withoutAddedParameters(metatype, sent);
    checkStorable(query);
    return parseInput(metatype, without(query, isServerParameter), true);
  }
}

/** Drops `_links` and the other HAL members, so that a document can be sent back as it was read. */
export function withoutHal(sent: unknown): unknown {
  return without(sent, (name) => HAL_MEMBERS.includes(name));
}

/** Parameters such as `_method` and `embed` are read by the server itself, and are no input of the route. */
function isServerParameter(name: string): boolean {
  return name.startsWith('_') || name === 'embed';
}

function without(sent: unknown, drops: (name: string) => boolean): unknown {
  return isJsonObject(sent)
    ? Object.fromEntries(Object.entries(sent).filter(([name]) => !drops(name)))
    : sent;
}
