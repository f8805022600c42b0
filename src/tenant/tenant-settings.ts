import type { Id } from '../platform/crypto/id.js';
import { Seconds } from '../platform/input/duration.js';
import { fieldsOf } from '../platform/input/field.js';
import { Declared, Whole } from '../platform/input/fields.js';

const HOUR = 3600;
const DAY = 24 * HOUR;
const YEAR = 365 * DAY;

/**
 * The settings that a tenant inherits unless it sets its own. To add one, declare a
 * property with its default and any decorator of `fields.ts`, such as `Flag`, `Text`,
 * `Choice` or `List`. Its check, form field and JSON schema follow from that. No
 * setting can be null, since null in a change means "inherit".
 */
export class TenantSettings {
  @Seconds({ prompt: 'Access token life, seconds', min: 1, max: DAY })
  accessTokenSeconds = HOUR / 2;

  @Seconds({ prompt: 'Refresh token life, seconds', min: 1, max: YEAR })
  refreshTokenSeconds = 6 * HOUR;

  @Seconds({
    prompt: 'Grace for a spent refresh token, seconds',
    min: 1,
    max: 60,
  })
  refreshGraceSeconds = 10;

  @Seconds({ prompt: 'Longest session, seconds', min: 1, max: 10 * YEAR })
  sessionSeconds = 30 * DAY;

  @Seconds({
    prompt: 'How long a login counts as recent, seconds',
    min: 1,
    max: DAY,
  })
  recentLoginSeconds = HOUR / 6;

  @Seconds({ prompt: 'Activation code life, seconds', min: 1, max: 30 * DAY })
  activationSeconds = DAY;

  @Seconds({
    prompt: 'Life of a reset or verification link, seconds',
    min: 1,
    max: 7 * DAY,
  })
  linkSeconds = HOUR;

  @Seconds({
    prompt: 'First wait after failed logins, seconds',
    min: 0,
    max: 60,
  })
  loginDelaySeconds = 1;

  @Whole({ prompt: 'Failed logins before a lock', min: 1, max: 100 })
  lockoutThreshold = 10;

  @Seconds({ prompt: 'Length of a lock, seconds', min: 1, max: DAY })
  lockoutSeconds = HOUR / 4;
}

type SettingName = keyof TenantSettings;

const names = Object.keys(new TenantSettings()) as SettingName[];

/** Null takes a setting back to what the tenant inherits. */
export type SettingsChange = {
  [Name in SettingName]?: TenantSettings[Name] | null;
};

/** The input class of a `SettingsChange`: the fields of `TenantSettings`, made nullable. */
export class SettingsInput {
  [name: string]: unknown;
}
for (const [name, field] of fieldsOf(TenantSettings)) {
  // A checkbox has no state for "inherit", so a form offers a flag as a choice.
  const options =
    field.control === 'checkbox' ? ['true', 'false'] : field.options;
  Declared(
    { ...field, options, nullable: true },
    (value) => field.faultIn?.(value) ?? null,
  )(SettingsInput.prototype, name);
}

export interface InheritedSettings {
  values: TenantSettings;
  /** The tenant that sets each value. A default has none. */
  sources: Partial<Record<SettingName, Id>>;
}

/** `lineage` runs from the root down, so the nearest tenant wins. */
export function inherit(
  lineage: { id: Id; settings: Partial<TenantSettings> }[],
): InheritedSettings {
  const result: InheritedSettings = {
    values: new TenantSettings(),
    sources: {},
  };
  for (const { id, settings } of lineage) {
    Object.assign(result.values, settings);
    for (const name of names) {
      if (name in settings) result.sources[name] = id;
    }
  }
  return result;
}

/** A tenant's own settings after a change. False, 0 and empty values count as set. */
export function applyChange(
  own: Partial<TenantSettings>,
  change: SettingsChange = {},
): Partial<TenantSettings> {
  const settings: Partial<TenantSettings> = {};
  for (const name of names) {
    const value = change[name] === undefined ? own[name] : change[name];
    if (value !== undefined && value !== null)
      Object.assign(settings, { [name]: value });
  }
  return settings;
}
