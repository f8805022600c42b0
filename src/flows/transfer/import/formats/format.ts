import type { JsonObject } from '../../../../platform/input/json.js';
import type { AllOptions } from '../import-options.js';
import type { ImportedUser } from '../imported-user.js';

/**
 * What is special about one system's export. Columns that `take()` leaves are
 * read by their usual names.
 */
export interface Format {
  name: string;
  /** Whether a record is one of this system's. */
  recognizes(document: JsonObject): boolean;
  /** The user's own fields, if the record wraps them. */
  unwrap?(document: JsonObject): JsonObject;
  /** The realm or connection that a record belongs to. */
  partOf?(document: JsonObject): string;
  /** Refuses the file if its first records show that an option is missing. */
  checkOptions?(documents: JsonObject[], options: AllOptions): void;
  /** Fills in what only this system has, and returns the columns that are left. */
  take(
    document: JsonObject,
    imported: ImportedUser,
    options: AllOptions,
  ): JsonObject;
  /** Its values were Hallpass's own, so none is tidied or left out. */
  isExact?: boolean;
  /** Its users come in two files, of which the second may fill in the first. */
  isSplitInTwoFiles?: boolean;
}

export function without(document: JsonObject, names: string[]): JsonObject {
  const rest: JsonObject = {};
  for (const [name, value] of Object.entries(document)) {
    if (!names.includes(name)) rest[name] = value;
  }
  return rest;
}
