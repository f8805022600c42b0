import {
  type Field,
  fieldsOf,
  type InputClass,
} from '../../../../platform/input/field.js';
import { isJsonObject } from '../../../../platform/input/json.js';
import { isRequired } from '../../../../platform/input/schema-of.js';
import type { HalOption, HalProperty } from '../document.js';
import { member } from './text.js';
import type { Form } from '../resource.js';

/** A form's HAL-FORMS properties as JSON, from the class that will check its input. */
export function writeProperties(form: Form): string {
  const { input, values, options, placeholders, hide, only, omit } = form;
  let list = '';
  for (const property of input ? cachedPropertiesOf(input) : []) {
    const { name, steps, root } = property;
    if (omit?.includes(root) || !(only?.includes(root) ?? property.isListed))
      continue;
    const choices = options?.[name];
    const start = hide?.includes(name)
      ? property.hidden
      : choices
        ? startOf(property, controlOf(property.field, choices))
        : property.shown;
    const value = member('value', valueAt(values, steps) ?? undefined);
    list += `${list && ','}${start}${value}${member('placeholder', placeholderOf(valueAt(placeholders, steps)))}}`;
  }
  return `[${list}]`;
}

/** A field that has no nested fields. One inside another has a name such as `address.country`. */
interface Leaf {
  name: string;
  field: Field;
  isListed: boolean;
  isRequired: boolean;
}

/** A property, with the JSON that is the same in every form already written. */
interface CachedProperty extends Leaf {
  /** The parts of a dotted name, of which `root` is the first. */
  steps: string[];
  root: string;
  /** The start of the JSON, for a visible control and for a hidden one. */
  shown: string;
  hidden: string;
}

const cachedProperties = new Map<InputClass, CachedProperty[]>();

function cachedPropertiesOf(input: InputClass): CachedProperty[] {
  const known = cachedProperties.get(input);
  if (known) return known;
  const made = flatten(input).map((leaf) => ({
    ...leaf,
    steps: leaf.name.split('.'),
    root: rootOf(leaf.name),
    shown: startOf(leaf, controlOf(leaf.field)),
    hidden: startOf(leaf, { type: 'hidden' }),
  }));
  cachedProperties.set(input, made);
  return made;
}

/** A property's JSON without the closing brace, so that a value can follow. */
function startOf(
  { name, field, isRequired }: Leaf,
  control: Omit<HalProperty, 'name' | 'prompt'>,
): string {
  const property: HalProperty = {
    name,
    prompt: field.prompt,
    ...control,
    required: isRequired || undefined,
  };
  return JSON.stringify(property).slice(0, -1);
}

function rootOf(name: string): string {
  return name.replace(/\..*/, '');
}

function flatten(input: InputClass): Leaf[] {
  return [...fieldsOf(input)].flatMap(([name, field]): Leaf[] => {
    if (field.ignored) return [];
    const isListed = !field.unlisted;
    if (!field.nested)
      return [{ name, field, isListed, isRequired: isRequired(field) }];
    return flatten(field.nested).map((leaf) => ({
      name: `${name}.${leaf.name}`,
      field: leaf.field,
      isListed: isListed && leaf.isListed,
      isRequired: isRequired(field) && leaf.isRequired,
    }));
  });
}

function controlOf(
  field: Field,
  options: readonly HalOption[] | undefined = field.options,
): Omit<HalProperty, 'name' | 'prompt'> {
  const { control, schema } = field;
  if (control === 'json' || control === 'lines') {
    return { type: 'textarea', format: control };
  }
  return {
    type: control,
    min: schema.minimum,
    max: schema.maximum,
    maxLength: schema.maxLength,
    options: options && { inline: options, maxItems: 1 },
  };
}

function valueAt(values: unknown, steps: string[]): unknown {
  let at = values;
  for (const step of steps) at = isJsonObject(at) ? at[step] : undefined;
  return at;
}

function placeholderOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.join(', ');
  return typeof value === 'number' ||
    typeof value === 'string' ||
    typeof value === 'boolean'
    ? String(value)
    : undefined;
}
