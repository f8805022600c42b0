import type { Id } from '../platform/crypto/id.js';
import { ListSearch } from '../platform/database/paging.js';
import { NamePart, Patterns } from '../platform/database/text-match.js';
import { Seconds } from '../platform/input/duration.js';
import {
  Choice,
  Flag,
  FreeObject,
  Ignores,
  List,
  Nested,
  Ref,
  Text,
} from '../platform/input/fields.js';
import type { JsonObject } from '../platform/input/json.js';
import { Description, Metadata } from '../platform/input/metadata-field.js';
import { type GrantMap, Grants } from '../platform/policy/grant-map.js';
import { LimitFields } from '../platform/policy/limits.js';
import { type PathRule, Rules } from '../platform/policy/path-rule.js';
import { PasswordPolicyChange } from '../tenant/password-policy.js';
import { Providers, ProvidersChange } from '../tenant/provider-credentials.js';
import { type ActivationMode, activationModes } from './app.entity.js';
import { checkAttributeSchema } from './attribute-schema.js';
import { Claims, type ClaimMap } from './claims-field.js';
import { checkKeySet } from './client-keys.js';
import {
  checkAppOrigin,
  checkCallbackUrl,
  checkLogoUrl,
  checkRedirectUri,
  checkServerUrl,
} from './url-checks.js';

/** The fields that an app's own secret key may change too. */
export const describingFields = [
  'name',
  'description',
  'metadata',
  'callbackUrl',
];

class AppOptions {
  @Description()
  description?: string | null;
  @Choice(activationModes, { prompt: 'Activation', optional: true })
  activation?: ActivationMode;

  @Flag({ prompt: 'Anyone may sign up', optional: true })
  allowSignUp?: boolean;

  @Flag({ prompt: 'Allow anonymous users', optional: true })
  allowAnonymous?: boolean;

  @List({
    prompt: 'Redirect URIs',
    maxItems: 30,
    max: 1000,
    check: checkRedirectUri,
    optional: true,
  })
  redirectUris?: string[];

  @List({
    prompt: 'Where a logout may end',
    maxItems: 30,
    max: 1000,
    check: checkRedirectUri,
    optional: true,
  })
  postLogoutRedirectUris?: string[];

  @Flag({
    prompt: 'Public OAuth client, which keeps no secret',
    optional: true,
  })
  publicClient?: boolean;

  @Flag({ prompt: 'Third party, which needs consent', optional: true })
  thirdParty?: boolean;

  @Grants({
    prompt: "API scopes of the app's own tokens",
    optional: true,
    unlisted: true,
  })
  apiScopes?: GrantMap;

  @Claims({
    prompt: 'Further claims of its tokens',
    optional: true,
    unlisted: true,
  })
  claims?: ClaimMap;

  @Flag({ prompt: 'Allow the device flow', optional: true })
  allowDeviceFlow?: boolean;

  @Flag({ prompt: 'Require pushed authorization requests', optional: true })
  requirePar?: boolean;

  @Flag({ prompt: 'Require DPoP', optional: true })
  requireDpop?: boolean;

  @FreeObject({
    prompt: 'Public keys for private_key_jwt',
    maxBytes: 20_000,
    check: checkKeySet,
    nullable: true,
    unlisted: true,
  })
  jwks?: JsonObject | null;

  @Text({
    prompt: 'Or the URL of those keys',
    control: 'url',
    max: 1000,
    check: checkServerUrl,
    nullable: true,
    unlisted: true,
  })
  jwksUri?: string | null;

  @Text({
    prompt: 'Back-channel logout URL',
    control: 'url',
    max: 1000,
    check: checkServerUrl,
    nullable: true,
  })
  backchannelLogoutUri?: string | null;

  @Text({
    prompt: 'Logo URL',
    control: 'url',
    max: 1000,
    check: checkLogoUrl,
    nullable: true,
  })
  logoUrl?: string | null;

  @Text({
    prompt: 'Colour',
    max: 7,
    check: (text) =>
      /^#[\da-f]{6}$/i.test(text) ? null : 'must be like #3b5bdb',
    nullable: true,
  })
  color?: string | null;

  @List({
    prompt: 'Origins that may call from a browser',
    maxItems: 30,
    max: 300,
    check: checkAppOrigin,
    optional: true,
  })
  allowedOrigins?: string[];

  @FreeObject({
    prompt: "JSON Schema for users' attributes",
    maxBytes: 20_000,
    check: checkAttributeSchema,
    nullable: true,
  })
  attributeSchema?: JsonObject | null;

  @Flag({
    prompt: 'Users may change to an address without proof',
    optional: true,
  })
  trustAddresses?: boolean;

  @Text({
    prompt: 'Callback URL',
    max: 1000,
    check: checkCallbackUrl,
    nullable: true,
  })
  callbackUrl?: string | null;

  @Metadata()
  metadata?: JsonObject;

  @Providers()
  providers?: ProvidersChange;

  @Rules({
    prompt: 'Path rules of users who hold no role',
    optional: true,
    unlisted: true,
  })
  baseRules?: PathRule[];
}

export class NewApp extends AppOptions {
  @Text({ prompt: 'Name', max: 200 })
  name!: string;

  /** The pool's tenant or else the caller's own, if left out. */
  @Ref({ prompt: 'Tenant', optional: true })
  tenant?: Id;

  @Ref({ prompt: 'Pool of another app, to share its users', optional: true })
  pool?: Id;

  /** Only for an app that gets a pool of its own. */
  @Nested(PasswordPolicyChange, {
    prompt: 'Password policy',
    optional: true,
    unlisted: true,
  })
  passwordPolicy?: PasswordPolicyChange;
}

@Ignores('id', 'slug', 'publicKey', 'secretKey', 'createdAt', 'modifiedAt')
export class AppChange extends AppOptions {
  @Text({ prompt: 'Name', max: 200, optional: true })
  name?: string;

  @Ref({
    prompt: 'Id of the role that all its users hold',
    nullable: true,
    unlisted: true,
  })
  defaultRole?: Id | null;

  /** If sent, `tenant` and `pool` must be the present ones, since apps do not move. */
  @Ref({ prompt: 'Tenant', optional: true, unlisted: true })
  tenant?: Id;

  @Ref({ prompt: 'Pool', optional: true, unlisted: true })
  pool?: Id;
}

export class AppSearch extends ListSearch {
  @NamePart()
  q?: string;
  @Ref({ prompt: 'Tenant', optional: true })
  tenant?: Id;

  @Ref({ prompt: 'In or below this tenant', optional: true, unlisted: true })
  within?: Id;

  @Patterns('Name')
  name?: string[];

  @Text({ prompt: 'Slug', max: 100, optional: true, unlisted: true })
  slug?: string;

  @Ref({ prompt: 'Default role', optional: true, unlisted: true })
  defaultRole?: Id;
}

@Ignores('id', 'kind', 'key', 'createdAt', 'replacedAt', 'lastUsedAt')
export class KeyChange extends LimitFields {
  @Text({ prompt: 'Name', max: 200, optional: true })
  name?: string;
}

export class KeyRotation {
  @Seconds({
    prompt: 'Seconds for which the old key still works',
    min: 0,
    max: 30 * 24 * 3600,
    optional: true,
  })
  graceSeconds?: number;
}
