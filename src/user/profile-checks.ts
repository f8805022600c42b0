import type { JsonObject } from '../platform/input/json.js';
import { isRealDate } from '../platform/input/time-field.js';
import { DAY } from '../platform/time.js';
import { MAX_ATTRIBUTE_VALUES, valuesIn } from './terms.js';

export function checkBirthdate(text: string): string | null {
  if (!isRealDate(text)) return 'must be a real date, written YYYY-MM-DD';
  return text < '1900' || Date.parse(text) > Date.now() + DAY
    ? 'must be between 1900 and today'
    : null;
}

export function checkLocale(text: string): string | null {
  return isAccepted(() => Intl.getCanonicalLocales(text)) &&
    /^[a-z]{2,3}(-|$)/i.test(text)
    ? null
    : 'must be a language tag, such as pt-BR';
}

export function checkZone(timeZone: string): string | null {
  // Newer versions of Node also take offsets, which are not zones.
  return /^[a-z]/i.test(timeZone) &&
    isAccepted(() => new Intl.DateTimeFormat('en', { timeZone }))
    ? null
    : 'must be an IANA time zone, such as Europe/Lisbon';
}

export function checkWebUrl(text: string): string | null {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)
    ? null
    : 'must be an http or https URL';
}

export function checkCountry(text: string): string | null {
  return /^[A-Z]{2}$/.test(text) ? null : 'must be two capitals, such as PT';
}

export function checkValueCount(attributes: JsonObject): string | null {
  return valuesIn(attributes).length > MAX_ATTRIBUTE_VALUES
    ? `must hold at most ${MAX_ATTRIBUTE_VALUES} values`
    : null;
}

function isAccepted(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
