import type { ReferenceObject } from '@nestjs/swagger';
import type { JsonSchema } from '../../../platform/input/field.js';
import {
  about,
  flag,
  id,
  links,
  listOf,
  objectOf,
  templates,
  text,
  time,
} from './hal-schemas.js';
import { userSchema } from './user-schema.js';

const integer = { type: 'integer' };

export function schemaAt(name: string): ReferenceObject {
  return { $ref: `#/components/schemas/${name}` };
}

function documentOf(
  description: string,
  always: JsonSchema['properties'] = {},
  sometimes: JsonSchema['properties'] = {},
): JsonSchema {
  return about(
    description,
    objectOf(
      { _links: schemaAt('Links'), ...always },
      { ...sometimes, _templates: schemaAt('Templates') },
    ),
  );
}

function collectionOf(item: string): JsonSchema {
  const items = { type: 'array', items: schemaAt(item) };
  return documentOf(
    'A page of a list. It links to each `item`, and to the `next` page if there is one.',
    { total: about('Of all pages together', integer) },
    {
      totalIsMinimum: about('Set if counting stopped at `total`', flag),
      _embedded: objectOf({ item: items }),
    },
  );
}

/** The schemas of responses. Those of requests come from the input classes. */
export const responseSchemas = {
  Links: links,
  Templates: templates,
  Resource: documentOf(
    "A HAL document. The resource's fields stand beside its links.",
  ),
  Collection: collectionOf('Resource'),
  User: userSchema,
  Users: collectionOf('User'),
  Tokens: documentOf(
    'A new session. One that is carried by an opaque key has no refresh token.',
    { id, user: id, accessToken: text, expiresAt: time },
    {
      refreshToken: text,
      refreshExpiresAt: time,
      recoveryCodes: about('If the login added a first factor', listOf(text)),
    },
  ),
  Problem: about(
    'RFC 9457',
    objectOf(
      {
        type: text,
        title: text,
        status: integer,
        code: about('Stable, for programs: such as `invalid-input`', text),
        detail: about('For people', text),
      },
      {
        errors: listOf(objectOf({ field: text, detail: text })),
        challenge: about('For `POST /session/second-step`', text),
        factors: about('What can answer the challenge', listOf(text)),
        _templates: schemaAt('Templates'),
      },
    ),
  ),
};

export type SchemaName = keyof typeof responseSchemas;
