import type { Id } from '../../platform/crypto/id.js';
import { Versioned } from '../../platform/database/versioned.js';
import { FreeObject, List } from '../../platform/input/fields.js';
import type { JsonObject } from '../../platform/input/json.js';
import { sectionOf, withSection } from '../metadata-section.js';

// Fields that several kinds of document share.

export const CustomFields = (): PropertyDecorator =>
  FreeObject({ prompt: 'Custom fields', maxBytes: 65_000, nullable: true });

export const Tags = (): PropertyDecorator =>
  List({ prompt: 'Tags', maxItems: 100, max: 60, nullable: true });

export const IdList = (prompt: string): PropertyDecorator =>
  List({ prompt, maxItems: 100, max: 24, optional: true });

export interface IdAndTimestamps {
  id: Id;
  createdAt: number;
  updatedAt: number;
}

export function idAndTimestampsOf({
  id,
  createdAt,
  modifiedAt,
}: Versioned): IdAndTimestamps {
  return { id, createdAt, updatedAt: modifiedAt };
}

const SECTION = 'evrythng';

/** Reads the named fields from the metadata, which holds the fields that the core lacks. */
export function metadataFieldsIn(
  metadata: JsonObject,
  names: string[],
): JsonObject {
  const kept = Object.entries(sectionOf(metadata, SECTION));
  return Object.fromEntries(kept.filter(([name]) => names.includes(name)));
}

export function withMetadataFields(
  metadata: JsonObject,
  fields: object,
): JsonObject {
  return withSection(metadata, SECTION, fields);
}

/** The core's search term for one value of a field that is stored in the metadata. */
export function metadataSearchTerm(field: string, value: string): string {
  return `${SECTION}.${field}=${value}`;
}
