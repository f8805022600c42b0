import type { JsonObject } from '../../platform/input/json.js';
import { sectionOf, withSection } from '../metadata-section.js';

// `domain` and `home_url` mean nothing to the core, so they are kept as metadata.

const SECTION = 'userms';

export function metadataText(
  metadata: JsonObject,
  name: string,
): string | null {
  const value = sectionOf(metadata, SECTION)[name];
  return typeof value === 'string' ? value : null;
}

/**
 * The metadata with the changed texts. A text that is sent back as it was shown is not
 * written, so a stored value that is not a string survives.
 */
export function withMetadataTexts(
  metadata: JsonObject,
  texts: Record<string, string | null | undefined>,
): JsonObject {
  const changed = Object.entries(texts).filter(
    ([name, text]) => text !== metadataText(metadata, name),
  );
  return withSection(metadata, SECTION, Object.fromEntries(changed));
}
