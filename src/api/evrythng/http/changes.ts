import { isDeepStrictEqual } from 'node:util';
import type { InputClass } from '../../../platform/input/field.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';

/**
 * The fields in which a body differs from the document as it is shown. The SDK sends back
 * everything that it read. An unchanged field must not need a privilege, nor overwrite a
 * stored value that the document could not show.
 */
export function changesTo<Input extends object>(
  shown: object,
  type: InputClass<Input>,
  body: unknown,
): Input {
  if (!isJsonObject(body)) return parseInput(type, body);
  // The document as the client received it, without its undefined members.
  const sent: unknown = JSON.parse(JSON.stringify(shown));
  const current = new Map(Object.entries(isJsonObject(sent) ? sent : {}));
  const changed = Object.entries(body).filter(
    ([name, value]) => !isDeepStrictEqual(value, current.get(name) ?? null),
  );
  return parseInput(type, Object.fromEntries(changed));
}
