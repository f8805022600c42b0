import type { Id } from '../../platform/crypto/id.js';
import { NamePart } from '../../platform/database/text-match.js';
import { Seconds } from '../../platform/input/duration.js';
import {
  type Basics,
  checkLine,
  Declared,
  Flag,
  Ignores,
  Ref,
  Text,
} from '../../platform/input/fields.js';
import { isJsonObject } from '../../platform/input/json.js';
import { isOAuthScope } from '../../platform/policy/oauth-scope.js';
import { TenantOrPoolSearch } from '../tenant-or-pool.js';
import { audienceOf, MAX_IDENTIFIER } from './audience.js';
import type { ScopeDescriptions } from './resource-server.entity.js';

const optional = true;

const MAX_SCOPES = 100;
const MAX_SCOPES_BYTES = 50_000;
const MAX_DESCRIPTION = 300;
/** RFC 6749's scope-token. */
const SCOPE_NAME = /^[!#-[\]-~]{1,100}$/;
/** Clients send these with a meaning of their own. */
const RESERVED_SCOPES = ['offline_access', 'organizations'];

function Scopes(basics: Basics): PropertyDecorator {
  const description = { type: 'string', maxLength: MAX_DESCRIPTION };
  const schema = { type: 'object', additionalProperties: description };
  return Declared({ control: 'json', schema, ...basics }, checkScopes);
}

function checkScopes(scopes: unknown): string | null {
  if (!isJsonObject(scopes))
    return 'must be an object such as {"orders:read": "See your orders."}';
  const entries = Object.entries(scopes);
  const bytes = Buffer.byteLength(JSON.stringify(scopes));
  if (entries.length > MAX_SCOPES || bytes > MAX_SCOPES_BYTES)
    return `must hold at most ${MAX_SCOPES} scopes, in ${MAX_SCOPES_BYTES} bytes of JSON`;
  for (const [name, description] of entries) {
    if (!SCOPE_NAME.test(name))
      return `has the name ${JSON.stringify(name.slice(0, 101))}, but a name must be 1 to 100 ASCII characters, with no space, quote or backslash`;
    if (isOAuthScope(name) || RESERVED_SCOPES.includes(name))
      return `must not have ${name}, which is one of Hallpass's own scopes`;
    const fault = checkLine(description, {
      max: MAX_DESCRIPTION,
      check: (text) => (text.trim() ? null : 'must not be empty'),
    });
    if (fault) return `has a description for ${name} that ${fault}`;
  }
  return null;
}

function checkIdentifier(text: string): string | null {
  const url = audienceOf(text) && URL.parse(text);
  return url && !url.username && !url.password && !text.includes('*')
    ? null
    : 'must be an absolute ASCII URI such as https://api.example.com, with no fragment, wildcard or user name';
}

class ResourceServerOptions {
  @Scopes({ prompt: 'Scopes, each with its description', optional })
  scopes?: ScopeDescriptions;

  @Flag({ prompt: 'Allow clients that register themselves', optional })
  allowSelfRegistered?: boolean;

  @Seconds({
    prompt: 'Access token life, seconds',
    min: 1,
    max: 3600,
    optional,
  })
  accessTokenSeconds?: number;
}

export class NewResourceServer extends ResourceServerOptions {
  @Ref({ prompt: 'App' })
  app!: Id;

  @Text({ prompt: 'Name', max: 200 })
  name!: string;

  @Text({
    prompt: "Identifier, usually the API's URL",
    control: 'url',
    max: MAX_IDENTIFIER,
    check: checkIdentifier,
  })
  identifier!: string;

  @Flag({
    prompt: 'Take the identifier from the tenant that had it before',
    optional,
    unlisted: true,
  })
  reassign?: boolean;
}

@Ignores('id', 'tenant', 'pool', 'createdAt', 'modifiedAt')
export class ResourceServerChange extends ResourceServerOptions {
  @Text({ prompt: 'Name', max: 200, optional })
  name?: string;

  /** If sent, `app` and `identifier` must be the present ones. */
  @Ref({ prompt: 'App', optional, unlisted: true })
  app?: Id;

  @Text({ prompt: 'Identifier', max: MAX_IDENTIFIER, optional, unlisted: true })
  identifier?: string;
}

export class ResourceServerSearch extends TenantOrPoolSearch {
  @NamePart()
  q?: string;

  @Text({ prompt: 'Identifier', max: MAX_IDENTIFIER, optional })
  identifier?: string;
}
