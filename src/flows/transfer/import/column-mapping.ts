import { type FieldName, fieldNames, isFieldName } from './column-names.js';

/**
 * What becomes of a column. `attributes.x` keeps it as the attribute `x`, even
 * if its name looks like a secret's.
 */
export type ColumnUse =
  FieldName | 'attribute' | `attributes.${string}` | 'ignore' | 'secret';

/** Reads one `COLUMN=USE` of the `map` option. Null if it is malformed. */
export function mappingIn(
  text: string,
): [column: string, use: ColumnUse] | null {
  const at = text.lastIndexOf('=');
  const [column, use] = [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  if (at < 1) return null;
  if (use === 'attribute' || use === 'ignore' || isFieldName(use))
    return [column, use];
  const [, name] = /^attributes\.(.+)$/.exec(use) ?? [];
  return name ? [column, `attributes.${name}`] : null;
}

export function checkMapping(text: string): string | null {
  return mappingIn(text)
    ? null
    : `must be COLUMN=USE, where USE is ignore, attribute, attributes.NAME or one of: ${fieldNames.join(', ')}`;
}
