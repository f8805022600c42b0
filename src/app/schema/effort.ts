import { invalidField } from '../../platform/errors/problem.js';
import {
  isJsonObject,
  type JsonObject,
  objectIn,
} from '../../platform/input/json.js';
import { MAX_WORK } from '../../platform/input/linear-pattern.js';
import { definitionIn } from './shape.js';

/** The steps that are counted for checking one value against one subschema. */
const SUBSCHEMA_STEPS = 100;

/** The keywords that take more than constant time, grouped by the values that they examine. */
const keywordKinds = new Map(
  Object.entries({
    sameValue: 'allOf anyOf oneOf not if then else',
    sameValueByName: 'dependentSchemas dependencies dependentRequired',
    eachChild: `items prefixItems additionalItems unevaluatedItems contains
      additionalProperties unevaluatedProperties`,
    wholeValue: `const enum uniqueItems format minLength maxLength
      minProperties maxProperties`,
  }).flatMap(([kind, keywords]) =>
    keywords.split(/\s+/).map((keyword) => [keyword, kind]),
  ),
);

/**
 * Limits the work of checking attributes against a schema, since the limits on
 * their sizes multiply. It counts the steps that Ajv would take if it never stopped
 * early, and throws before Ajv runs if they are too many.
 */
export class Effort {
  private spent = 0;

  constructor(
    private readonly root: JsonObject,
    private readonly stepsOf: (pattern: string) => number,
  ) {}

  add(schema: unknown, value: unknown): void {
    this.spend(SUBSCHEMA_STEPS + (Array.isArray(schema) ? schema.length : 0));
    for (const [keyword, part] of Object.entries(objectIn(schema))) {
      this.spend(5);
      this.addKeyword(keyword, part, value);
    }
  }

  private addKeyword(keyword: string, part: unknown, value: unknown): void {
    switch (keywordKinds.get(keyword) ?? keyword) {
      case '$ref':
        this.add(definitionIn(this.root, part), value);
        break;
      case 'sameValue':
        this.addAll([part].flat(), [value]);
        break;
      case 'sameValueByName':
        this.addAll(Object.values(objectIn(part)), [value]);
        break;
      case 'eachChild':
        this.addAll([part].flat(), this.childrenOf(value));
        break;
      case 'wholeValue':
        this.spend(2 * JSON.stringify(value).length);
        break;
      case 'required':
        this.spend(JSON.stringify(part).length);
        break;
      case 'pattern':
        this.addMatch(part, value);
        break;
      case 'propertyNames':
        this.addAll([part], Object.keys(objectIn(value)));
        break;
      case 'properties':
        this.addNamed(objectIn(part), objectIn(value));
        break;
      case 'patternProperties':
        this.addPatterned(objectIn(part), objectIn(value));
        break;
    }
  }

  private addAll(schemas: unknown[], values: unknown[]): void {
    this.spend(schemas.length);
    for (const schema of schemas)
      for (const value of values) this.add(schema, value);
  }

  private addNamed(schemas: JsonObject, members: JsonObject): void {
    for (const [name, schema] of Object.entries(schemas)) {
      this.spend(5);
      if (Object.hasOwn(members, name)) this.add(schema, members[name]);
    }
  }

  private addPatterned(schemas: JsonObject, members: JsonObject): void {
    for (const [pattern, schema] of Object.entries(schemas)) {
      this.spend(5);
      for (const [name, member] of Object.entries(members)) {
        // The name counts twice, since `additionalProperties` matches it again.
        this.addMatch(pattern, name + name);
        this.add(schema, member);
      }
    }
  }

  private addMatch(pattern: unknown, text: unknown): void {
    if (typeof pattern === 'string' && typeof text === 'string')
      this.spend(this.stepsOf(pattern) * (text.length + 1));
  }

  private childrenOf(value: unknown): unknown[] {
    const hasAny = Array.isArray(value) || isJsonObject(value);
    const children: unknown[] = hasAny ? Object.values(value) : [];
    this.spend(children.length);
    return children;
  }

  private spend(steps: number): void {
    this.spent += steps;
    if (this.spent <= MAX_WORK) return;
    throw invalidField(
      'attributes',
      "would take too long to check against the app's schema. Send fewer or shorter values, or simplify the schema",
    );
  }
}
