import { Problem, invalidFields } from '../../../platform/errors/problem.js';
import {
  JsonObject,
  JsonValue,
  objectIn,
} from '../../../platform/input/json.js';
import {
  ROOT,
  Slot,
  fieldFor,
  mustBeTicked,
  nameOf,
  typeOf,
  valueOf,
} from './attribute-slot.js';
import { inPlainWords } from './attribute-wording.js';
import { FormState } from './form-state.js';
import { FormField } from './form.js';

const MAX_FIELDS = 100;

/** Builds the sign-up form's fields for the user attributes that the app's JSON Schema asks for. */
export class AttributeFields {
  private readonly slots: Slot[];

  /** `mapped` are the attributes that only a manager may set. They get no field. */
  constructor(
    private readonly root: JsonObject | null,
    mapped: string[],
  ) {
    this.slots = (root ? this.slotsIn(this.resolve(root), [], true) : [])
      .filter(({ path: [name = ''] }) => !mapped.includes(name))
      .slice(0, MAX_FIELDS);
  }

  /**
   * Optional attributes are shown only after a rule such as `anyOf` or `if` has asked for more
   * than the required ones.
   */
  fields(formState: FormState): FormField[] {
    const wantsMore = formState.problem?.particulars.fields?.some(
      ({ field }) =>
        field.startsWith(ROOT) &&
        !this.slots.some((slot) => slot.isRequired && nameOf(slot) === field),
    );
    return this.slots
      .filter(
        (slot) =>
          slot.isRequired || Boolean(wantsMore) || formState.text(nameOf(slot)),
      )
      .map(fieldFor);
  }

  valuesIn(formState: FormState): JsonObject {
    const values: JsonObject = {};
    for (const slot of this.slots) {
      const text = formState.text(nameOf(slot)).trim();
      if (text)
        put(values, slot.path, valueOf(slot.schema, text, nameOf(slot)));
      else if (slot.isRequired && typeOf(slot.schema) === 'boolean')
        put(values, slot.path, false);
    }
    return values;
  }

  /**
   * Assigns each schema error to its form field. The schema reports a missing property on the
   * object that lacks it.
   */
  assignErrorsToFields(problem: Problem): Problem {
    const fieldErrors = problem.particulars.fields?.map(({ field, detail }) => {
      const [, missing] =
        /^must have required property '(.*)'$/.exec(detail) ?? [];
      const at = missing ? `${field}.${missing}.` : `${field}.`;
      const slot =
        this.slots.find((one) => at.startsWith(`${nameOf(one)}.`)) ??
        this.slots.find((one) => missing && nameOf(one).startsWith(at));
      if (!slot) return { field, detail: inPlainWords(detail) };
      const isMissing =
        Boolean(missing) && at.length <= nameOf(slot).length + 1;
      return {
        field: nameOf(slot),
        detail:
          isMissing || mustBeTicked(slot)
            ? 'is required'
            : inPlainWords(detail),
      };
    });
    return fieldErrors ? invalidFields(fieldErrors, problem.code) : problem;
  }

  private slotsIn(
    schema: JsonObject,
    path: string[],
    isRequired: boolean,
  ): Slot[] {
    const always = this.partsOf(schema, ['allOf']);
    const all = this.partsOf(schema, [
      'allOf',
      'anyOf',
      'oneOf',
      'then',
      'else',
    ]);
    const required = always.flatMap(requiredBy);
    const names = new Set([
      ...all.flatMap(({ properties }) => Object.keys(objectIn(properties))),
      ...all.flatMap(requiredBy),
    ]);
    const isGroup =
      path.length === 0 || (isRequired ? required.length : names.size) > 0;
    if (!isGroup) return [{ path, schema, isRequired }];
    return [...names].flatMap((name) => {
      const own = all
        .map(({ properties }) => objectIn(properties)[name])
        .find(Boolean);
      return this.slotsIn(
        this.resolve(own),
        [...path, name],
        isRequired && required.includes(name),
      );
    });
  }

  /** An app's schema cannot refer to itself, so the recursion ends. */
  private partsOf(schema: JsonObject, keywords: string[]): JsonObject[] {
    const parts = keywords.flatMap((keyword) => [schema[keyword] ?? []].flat());
    return [
      schema,
      ...parts.flatMap((part) => this.partsOf(this.resolve(part), keywords)),
    ];
  }

  private resolve(node: unknown): JsonObject {
    const { $ref, ...own } = objectIn(node);
    if (typeof $ref !== 'string') return own;
    const [, section = '', name = ''] = $ref.split('/');
    return { ...this.resolve(objectIn(this.root?.[section])[name]), ...own };
  }
}

function requiredBy({ required }: JsonObject): string[] {
  return Array.isArray(required) ? required.map(String) : [];
}

function put(
  values: JsonObject,
  [name = '', ...rest]: string[],
  value: JsonValue,
): void {
  if (rest.length === 0) {
    values[name] = value;
    return;
  }
  const group = Object.hasOwn(values, name) ? objectIn(values[name]) : {};
  values[name] = group;
  put(group, rest, value);
}
