import type { ReactNode } from 'react';
import type { Filters, Property, Template } from '../api/hal.js';
import type { Values } from './form-values.js';

export interface FormOptions {
  /**
   * Shows only these fields, in this order. A name includes its nested fields, as `address`
   * includes `address.country`.
   */
  only?: string[];
  omit?: string[];
  prompts?: Record<string, string>;
  /**
   * The fields in which null means no limit and an empty list is the strictest limit. Each
   * gets a switch with the given label.
   */
  limits?: Record<string, string>;
  /** Narrows what the form's pickers offer. */
  among?: Filters;
  /** Offered while a claim's source is typed. */
  suggestions?: string[];
  /** Changes what is sent. */
  prepare?: (body: Values) => Values;
  describe?: (property: Property) => ReactNode;
}

const LOGIN_AUTOCOMPLETE: Partial<Record<string, string>> = {
  identifier: 'username',
  password: 'current-password',
};

export function visibleFields(
  { properties }: Template,
  {
    only,
    omit = [],
    prompts = {},
    limits = {},
    among,
    suggestions,
  }: FormOptions = {},
): Property[] {
  const isUnder = ({ name }: Property, root: string): boolean =>
    name === root || name.startsWith(`${root}.`);
  const visible = properties.filter(
    (one) => one.type !== 'hidden' && !omit.some((root) => isUnder(one, root)),
  );
  // An API has an identifier too, which is a URL.
  const isLogin = visible.some(
    ({ name, type }) => name === 'identifier' && type !== 'url',
  );
  return (
    only?.flatMap((root) => visible.filter((one) => isUnder(one, root))) ??
    visible
  ).map((one) => ({
    ...one,
    prompt: prompts[one.name] ?? one.prompt,
    limit: limits[one.name],
    among,
    suggestions,
    autoComplete: isLogin ? LOGIN_AUTOCOMPLETE[one.name] : undefined,
  }));
}
