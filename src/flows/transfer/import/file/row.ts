import type { JsonObject } from '../../../../platform/input/json.js';
import { RowRefusal } from '../refusals.js';

export const MAX_ROW_LENGTH = 1024 * 1024;
export const MAX_COLUMNS = 1000;

/** One record of a file, whatever its format. */
export interface Row {
  line: number;
  document: JsonObject;
  /** Set if it cannot be read. */
  refusal?: RowRefusal;
  warning?: string;
  /** The Keycloak realm that the record belongs to. */
  realm?: string;
}

export function refusedRow(
  line: number,
  reason: string,
  outcome?: RowRefusal['outcome'],
): Row {
  return { line, document: {}, refusal: new RowRefusal(reason, outcome) };
}
