import { RE2JS } from 're2js';
import {
  isJsonObject,
  type JsonObject,
  objectIn,
} from '../../platform/input/json.js';
import {
  type LinearPattern,
  linearPattern,
} from '../../platform/input/linear-pattern.js';

// These two limits apply with each `$ref` expanded, which is how the sign-up page
// reads a schema.
const MAX_NODES = 1000;
const MAX_CHARACTERS = 100_000;

/**
 * Ajv's time to compile a list of dependent properties grows with the square of its
 * length.
 */
const MAX_DEPENDENTS = 50;

const MAX_PATTERN = 500;
const MAX_PATTERN_STEPS = 10_000;

const UNSUPPORTED = ['$async', '$dynamicRef', '$recursiveRef'];

export type PatternOf = (source: string) => LinearPattern;

/** Throws if a schema is too large, or refers to anything but its own definitions. */
export function checkShape(root: JsonObject, patternOf: PatternOf): void {
  let [nodes, characters] = [0, 0];
  const visit = (node: unknown): void => {
    const isLeaf = typeof node !== 'object' || node === null;
    if (isLeaf) characters += JSON.stringify(node).length;
    // `true` and `false` are schemas too.
    if (!isLeaf || typeof node === 'boolean') nodes++;
    if (nodes > MAX_NODES || characters > MAX_CHARACTERS)
      throw new Error('it is too large, or refers to itself');
    for (const [key, value] of isLeaf ? [] : Object.entries(node)) {
      if (UNSUPPORTED.includes(key) || (key === '$id' && node !== root))
        throw new Error(`${key} is not supported there`);
      checkKeyword(key, value, patternOf);
      characters += Array.isArray(node) ? 1 : key.length;
      visit(key === '$ref' ? definitionIn(root, value) : value);
    }
  };
  visit(root);
}

function checkKeyword(key: string, value: unknown, patternOf: PatternOf): void {
  if (key === 'pattern' && typeof value === 'string') patternOf(value);
  if (key === 'patternProperties')
    for (const source of Object.keys(objectIn(value))) patternOf(source);
  if (key === 'dependentRequired' || key === 'dependencies')
    checkDependents(value);
}

function checkDependents(lists: unknown): void {
  for (const list of Object.values(objectIn(lists))) {
    if (Array.isArray(list) && list.length > MAX_DEPENDENTS)
      throw new Error(
        `a property may require ${MAX_DEPENDENTS} others at most`,
      );
  }
}

export function definitionIn(root: JsonObject, reference: unknown): unknown {
  const [, section = '', name = ''] =
    /^#\/(\$defs|definitions)\/([\w-]+)$/.exec(
      typeof reference === 'string' ? reference : '',
    ) ?? [];
  const definitions = objectIn(root[section]);
  const found = Object.hasOwn(definitions, name) ? definitions[name] : null;
  if (isJsonObject(found) || typeof found === 'boolean') return found;
  throw new Error('each $ref must be like #/$defs/name, and name a schema');
}

/** Compiles the patterns of one schema, each once, up to a limit on them all. */
export function patternCompiler(): PatternOf {
  const patterns = new Map<string, LinearPattern>();
  let steps = 0;
  return (source) => {
    const known = patterns.get(source);
    if (known) return known;
    if (source.length > MAX_PATTERN)
      throw new Error(`a pattern has over ${MAX_PATTERN} characters`);
    const pattern = linearPattern(RE2JS.translateRegExp(source));
    steps += pattern.steps;
    if (steps > MAX_PATTERN_STEPS)
      throw new Error(`its patterns come to over ${MAX_PATTERN_STEPS} steps`);
    patterns.set(source, pattern);
    return pattern;
  };
}
