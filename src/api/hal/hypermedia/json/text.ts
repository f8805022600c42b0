const NEEDS_ESCAPES = /[^ !#-[\]-~]/;

/** A JSON string. */
export function quoted(text: string): string {
  return NEEDS_ESCAPES.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** `,"name":value`, or nothing for what JSON leaves out. `name` must need no escapes. */
export function member(name: string, value: unknown): string {
  if (value === undefined) return '';
  return `,"${name}":${typeof value === 'string' ? quoted(value) : JSON.stringify(value)}`;
}

/** All of an object's members, each after a comma. */
export function members(object: object | undefined): string {
  const text = object ? JSON.stringify(object) : '{}';
  return text === '{}' ? '' : `,${text.slice(1, -1)}`;
}

/** An object's members without the braces, from values that are JSON already. */
export function membersOf(texts: Map<string, string | string[]>): string {
  let json = '';
  for (const [name, text] of texts) {
    json += `${json && ','}${quoted(name)}:${Array.isArray(text) ? `[${text.join()}]` : text}`;
  }
  return json;
}
