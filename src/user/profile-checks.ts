import type { JsonObject } from '../platform/input/json.js';
import { valuesIn } from '../platform/input/json.js';
import { isRealDate } from '../platform/input/time-field.js';
import { DAY } from '../platform/time.js';

const MAX_ATTRIBUTE_VALUES = 1000;
const THREE_LETTER_ZONES = /^(UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK])$/;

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

/** Valid zones are cached, since Intl is slow and there are only some hundreds. */
const knownZones = new Set<string>();

export function checkZone(timeZone: string): string | null {
  if (!knownZones.has(timeZone) && !isZone(timeZone)) {
    return 'must be an IANA time zone, such as Europe/Lisbon';
  }
  if (knownZones.size < 1000) knownZones.add(timeZone);
  return null;
}

/**
 * Stricter than Intl, which also takes offsets, any case, and names of its own: its
 * BST is in Dhaka.
 */
function isZone(timeZone: string): boolean {
  const known = resolvedZone(timeZone);
  const isMiscased =
    known !== timeZone && known?.toLowerCase() === timeZone.toLowerCase();
  return (
    known !== undefined &&
    !isMiscased &&
    /^(?!SystemV)[A-Z][^/]*(\/[A-Z][^/]*)*$/.test(timeZone) &&
    (timeZone.length !== 3 || THREE_LETTER_ZONES.test(timeZone))
  );
}

function resolvedZone(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions()
      .timeZone;
  } catch {
    return undefined;
  }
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
