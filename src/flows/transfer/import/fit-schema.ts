import { checkAttributes } from '../../../app/attribute-schema.js';
import {
  type JsonObject,
  type JsonValue,
  objectIn,
} from '../../../platform/input/json.js';
import { isExact } from '../../../platform/input/typed-json.js';
import { withoutSecrets } from './secrets.js';
import { asFlag, jsonIn } from './values/cells.js';

/** A table holds only text, so the app's schema says which columns are numbers or flags. */
export function fitSchema(
  attributes: JsonObject,
  schema: JsonObject,
  isTable: boolean,
): void {
  const properties = isTable ? objectIn(schema.properties) : {};
  for (const [name, property] of Object.entries(properties)) {
    const value = attributes[name];
    if (typeof value === 'string')
      attributes[name] = typed(value, objectIn(property).type);
  }
  checkAttributes(schema, attributes);
}

function typed(text: string, type: JsonValue | undefined): JsonValue {
  switch (type) {
    case 'boolean':
      return asFlag(text) ?? text;
    case 'number':
      return /^-?\d{1,15}(\.\d+)?$/.test(text) && isExact(text)
        ? Number(text)
        : text;
    case 'integer':
      // Spreadsheets write 3 as 3.0 or 3.00, but 1.000 may be a thousand.
      return /^-?\d{1,15}(\.00?)?$/.test(text) ? Number(text) : text;
    case 'object':
    case 'array':
      return withoutSecrets(jsonIn(text), '', () => undefined) ?? null;
    default:
      return text;
  }
}
