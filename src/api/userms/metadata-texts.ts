import type { JsonObject } from '../../platform/input/json.js';
import { sectionOf, withSection } from '../metadata-section.js';

// `domain` and `home_url` mean nothing to the core, so they are kept as metadata.

const SECTION = 'userms';

export function keptText(metadata: JsonObject, name: string): string | null {
  const value = sectionOf(metadata, SECTION)[name];
  return typeof value === 'string' ? value : null;
}

/** What is sent as it was shown is no change, even if something else is stored there. */
export function withTexts(
  metadata: JsonObject,
  texts: Record<string, string | null | undefined>,
): JsonObject {
  const changed = Object.entries(texts).filter(
    ([name, text]) => text !== keptText(metadata, name),
  );
  return withSection(metadata, SECTION, Object.fromEntries(changed));
}
