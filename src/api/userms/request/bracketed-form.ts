import { invalidField } from '../../../platform/errors/problem.js';
import { checkStorable, MAX_DEPTH } from '../../../platform/input/json.js';

interface FormField {
  name: string;
  /** The part of the name that is still to be followed. `[]` is an empty step. */
  steps: string[];
  value: unknown;
}

/** Nests a Rails form: `user[uattr][sizes][]=s` is `{user: {uattr: {sizes: ['s']}}}`. */
export function nestForm(form: Record<string, unknown>): unknown {
  const entries = Object.entries(form).flatMap(([name, values]) =>
    [values].flat().map((value) => ({ name, steps: stepsIn(name), value })),
  );
  const nested = membersOf(entries);
  checkStorable(nested);
  return nested;
}

function stepsIn(name: string): string[] {
  const steps = name.split('[').map((step) => step.replace(/\]$/, ''));
  if (steps.length > MAX_DEPTH)
    throw invalidField('body', `is nested deeper than ${MAX_DEPTH}`);
  return steps;
}

function membersOf(entries: FormField[]): object {
  const groups = new Map<string, FormField[]>();
  for (const entry of entries) {
    const [first = '', ...steps] = entry.steps;
    groups.set(first, [...(groups.get(first) ?? []), { ...entry, steps }]);
  }
  return Object.fromEntries(
    [...groups].map(([name, group]) => [name, valueOf(group)]),
  );
}

function valueOf(entries: FormField[]): unknown {
  if (entries.every(({ steps }) => steps.length === 0))
    return entries.at(-1)?.value;
  if (entries.every(({ steps }) => steps.length === 1 && steps[0] === ''))
    return entries.map(({ value }) => value);
  const malformed = entries.find(({ steps }) => !steps[0]);
  if (!malformed) return membersOf(entries);
  throw invalidField(
    malformed.name.slice(0, 100),
    'must be a text, a list of texts or an object; send anything else as JSON',
  );
}
