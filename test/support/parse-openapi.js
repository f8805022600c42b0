// Checks the OpenAPI document on standard input, and prints it with no `$ref` left.
// It is a program of its own because Jest's sandbox cannot load the parser.
import { json } from 'node:stream/consumers';
import SwaggerParser from '@apidevtools/swagger-parser';

const document = await SwaggerParser.validate(await json(process.stdin), {
  resolve: { external: false },
});
process.stdout.write(JSON.stringify(document));
