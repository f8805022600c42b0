import {
  type Field,
  fieldsOf,
  type InputClass,
} from '../../../platform/input/field.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { isRequired } from '../../../platform/input/schema-of.js';
import type { HalOption, HalProperty } from './document.js';
import { member } from './json-text.js';
import type { Form } from './resource.js';

/** A form's HAL-FORMS properties as JSON, from the class that will check its input. */
export function propertiesOf(form: Form): string {
  const { input, values, options, placeholders, hide, only, omit } = form;
  let list = '';
  for (const stencil of input ? stencilsOf(input) : []) {
    const { name, steps, root } = stencil;
    if (omit?.includes(root) || !(only?.includes(root) ?? stencil.isListed))
      continue;
    const choices = options?.[name];
    const start = hide?.includes(name)
      ? stencil.hidden
      : choices
        ? startOf(stencil, controlOf(stencil.field, choices))
        : stencil.shown;
    const value = member('value', valueAt(values, steps) ?? undefined);
    list += `${list && ','}${start}${value}${member('placeholder', shown(valueAt(placeholders, steps)))}}`;
  }
  return `[${list}]`;
}

interface Leaf {
  name: string;
  field: Field;
  isListed: boolean;
  isRequired: boolean;
}

/** A property with all that is the same in every form written out. */
interface Stencil extends Leaf {
  steps: string[];
  root: string;
  shown: string;
  hidden: string;
}

const stencils = new Map<InputClass, Stencil[]>();

function stencilsOf(input: InputClass): Stencil[] {
  const known = stencils.get(input);
  if (known) return known;
  const made = flatten(input).map((leaf) => ({
    ...leaf,
    steps: leaf.name.split('.'),
    root: rootOf(leaf.name),
    shown: startOf(leaf, controlOf(leaf.field)),
    hidden: startOf(leaf, { type: 'hidden' }),
  }));
  stencils.set(input, made);
  return made;
}

/** Without its closing brace. */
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

function shown(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.join(', ');
  return typeof value === 'number' ||
    typeof value === 'string' ||
    typeof value === 'boolean'
    ? String(value)
    : undefined;
}
