import type { ReactNode } from 'react';
import type { Property } from '../api/hal.js';

export interface FieldProps {
  property: Property;
  value: unknown;
  onChange: (value: unknown) => void;
  error?: string;
  description?: ReactNode;
  /** Whether the field is a filter above a list, where its label is shown as the placeholder. */
  isFilter?: boolean;
  isFirst?: boolean;
}

interface InputProps {
  label?: string;
  'aria-label'?: string;
  'data-autofocus'?: boolean;
  name: string;
  placeholder?: string;
  description?: ReactNode;
  error?: string;
  required?: boolean;
}

/** A tenant's setting, which is inherited while its field is blank. */
export function isSetting({ name }: Property): boolean {
  return name.startsWith('settings.');
}

/** A form gives the focus to a refused field, whose list would then cover the error. */
export function listProps({ error }: FieldProps): { openOnFocus: boolean } {
  return { openOnFocus: !error };
}

export function inputProps({
  property,
  error,
  description,
  isFilter,
  isFirst,
}: FieldProps): InputProps {
  const { name, prompt, placeholder, required } = property;
  return isFilter
    ? { name, 'aria-label': prompt, placeholder: prompt, error }
    : {
        name,
        label: prompt,
        placeholder,
        description,
        error,
        required,
        'data-autofocus': isFirst ? true : undefined,
      };
}
