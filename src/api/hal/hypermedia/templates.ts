import type { PublicUrl } from '../../../platform/config/public-url.js';
import {
  type Field,
  fieldsOf,
  type InputClass,
} from '../../../platform/input/field.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { isRequired } from '../../../platform/input/schema-of.js';
import {
  FILE_TYPE,
  type HalOption,
  type HalProperty,
  type HalTemplate,
} from './document.js';
import type { Form } from './resource.js';

/** A form as a HAL-FORMS template. */
export function templateOf(form: Form, publicUrl: PublicUrl): HalTemplate {
  return {
    title: form.title,
    method: form.method,
    target: publicUrl.path(form.href),
    contentType: contentTypeOf(form),
    properties: propertiesOf(form),
  };
}

function contentTypeOf({ method, takesFile }: Form): string {
  if (takesFile) return FILE_TYPE;
  return method === 'GET'
    ? 'application/x-www-form-urlencoded'
    : 'application/json';
}

/** A form's properties come from the class that will check its input. */
function propertiesOf(form: Form): HalProperty[] {
  const { input, values, options, placeholders, hide, only, omit } = form;
  const properties: HalProperty[] = [];
  for (const cached of input ? cachedPropertiesOf(input) : []) {
    const { name, steps, root } = cached;
    if (omit?.includes(root) || !(only?.includes(root) ?? cached.isListed))
      continue;
    const choices = options?.[name];
    const blank = hide?.includes(name)
      ? cached.hidden
      : choices
        ? blankOf(cached, controlOf(cached.field, choices))
        : cached.shown;
    const value = valueAt(values, steps) ?? undefined;
    const placeholder = placeholderOf(valueAt(placeholders, steps));
    properties.push(
      value === undefined && placeholder === undefined
        ? blank
        : Object.assign({}, blank, { value, placeholder }),
    );
  }
  return properties;
}

/** A field that has no nested fields. One inside another has a name such as `address.country`. */
interface Leaf {
  name: string;
  field: Field;
  isListed: boolean;
  isRequired: boolean;
}

/** What all forms of one input class share about a property. */
interface CachedProperty extends Leaf {
  /** The parts of a dotted name, of which `root` is the first. */
  steps: string[];
  root: string;
  /** The property without a value, as a visible control and as a hidden one. */
  shown: HalProperty;
  hidden: HalProperty;
}

const cachedProperties = new Map<InputClass, CachedProperty[]>();

function cachedPropertiesOf(input: InputClass): CachedProperty[] {
  const known = cachedProperties.get(input);
  if (known) return known;
  const made = flatten(input).map((leaf) => ({
    ...leaf,
    steps: leaf.name.split('.'),
    root: rootOf(leaf.name),
    shown: blankOf(leaf, controlOf(leaf.field)),
    hidden: blankOf(leaf, { type: 'hidden' }),
  }));
  cachedProperties.set(input, made);
  return made;
}

/** A property without a value. It is frozen, since many documents share it. */
function blankOf(
  { name, field, isRequired }: Leaf,
  control: Omit<HalProperty, 'name' | 'prompt'>,
): HalProperty {
  const property: HalProperty = {
    name,
    prompt: field.prompt,
    ...control,
    required: isRequired || undefined,
  };
  // The round trip drops the undefined members, which would slow every serialisation.
  return Object.freeze(JSON.parse(JSON.stringify(property)) as HalProperty);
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
    unit: field.unit,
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
