import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const script = fileURLToPath(new URL('parse-openapi.js', import.meta.url));
const ajv = addFormats(new Ajv2020({ strict: true }));

/** A document's operations, by names such as `GET /user/{id}`. Throws if it is invalid. */
export function operationsIn(document) {
  const { paths } = JSON.parse(
    execFileSync(process.execPath, [script], {
      input: JSON.stringify(document),
      maxBuffer: 50_000_000,
    }),
  );
  return Object.fromEntries(
    Object.entries(paths).flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => [
        `${method.toUpperCase()} ${path}`,
        operation,
      ]),
    ),
  );
}

export function faultsIn(value, schema) {
  return ajv.validate(schema, value) ? [] : ajv.errors;
}
